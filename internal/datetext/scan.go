package datetext

import (
	"strings"
	"unicode/utf8"

	"github.com/periodgen/periodgen/internal/words"
)

// A gap is the set of separators before a token.
type gap uint8

const (
	gapSpace gap = 1 << iota
	gapComma
	gapSlash
	gapDash
	gapPeriod
	gapColon
	gapPlus
	gapQuote
)

var gapOf = [256]gap{
	' ': gapSpace, '\t': gapSpace, '\n': gapSpace, '\v': gapSpace, '\f': gapSpace, '\r': gapSpace,
	',': gapComma, '/': gapSlash, '-': gapDash, '.': gapPeriod, '+': gapPlus, '\'': gapQuote,
}

// A token is a number or a word of the date. The time and the zone make none.
type token struct {
	span
	word      *words.Meaning // for a number, its suffix if it has one
	value     int32          // of a number's first nine digits
	digits    uint8          // 0 for a word
	gap       gap
	isOrdinal bool // 3rd, or 3. where the language writes it so
	isColons  bool // numbers with colons that are no time
}

// isPlain reports whether t is a number without a suffix, of either length.
func (t *token) isPlain(digits, orDigits uint8) bool {
	return t.word == nil && (t.digits == digits || t.digits == orDigits)
}

func (t *token) is(roles words.Role) bool { return t.digits == 0 && t.word.Is(roles) }

func (t *token) isFiller() bool { return t.is(words.IsOf | words.IsOn | words.IsFiller) }

// maxTokens is more than any form has. It bounds the matcher's backtracking.
const maxTokens = 32

type scanner struct {
	text    string
	lexicon *words.Lexicon

	dottedAt int  // where a number such as 17.5 is to be read as the time, or -1
	isTrial  bool // any error will be dropped, so it needs no suggestion
	eager    bool // read "5h" as a time, and a word in capitals after a time as a zone

	periodInTime, hasMarks, dialect5 bool
}

func newScanner(text string, o *Options) scanner {
	return scanner{
		text: text, lexicon: o.Language.Lexicon(), dottedAt: -1, isTrial: o.NoSuggestions,
		periodInTime: o.periodInTime(), hasMarks: o.Language != nil && o.Language.HourMarks != nil, dialect5: o.Dialect5,
	}
}

// scan appends the date's tokens, and records the time and the zone in r.
func (s *scanner) scan(tokens []token, o *Options, r *Parsed) ([]token, *Error) {
	text := s.text
	var before gap
	open := -1 // a parenthesis that is not closed yet
	for i := 0; i < len(text); {
		c := text[i]
		var t token
		var err *Error
		end := i + 1
		switch g := gapOf[c]; {
		case g&(gapDash|gapPlus) != 0 && s.isOffsetAt(i, tokens, r):
			end, err = o.readZone(text, i, r)
		case g != 0:
			before |= g
			i++
			continue
		case isDigit(c):
			t, end, err = s.digits(i, before, tokens, r)
		case isASCIILetter(c) || c >= utf8.RuneSelf:
			t, end, err = s.word(i, tokens, o, r)
		case c == ':' && len(tokens) > 0 && int(tokens[len(tokens)-1].end) == i && isDigit(byteAt(text, end)):
			before |= gapColon
			i++
			continue
		case c == '@' && atEnd(text[:i], 0) && o.allows(Special): // @1700000000, as date(1) takes it
			t.span = spanOf(i, end)
			t.word, _ = s.lexicon.Find("epoch", 0)
		case c == '@' && isSpace(byteAt(text, i-1)) && startsClock(text, skipSpaces(text, end)):
		case c == '_' && isDigit(byteAt(text, i-1)) && startsClock(text, end):
		case c == '(' && open < 0:
			open = i
		case c == ')' && open >= 0:
			open = -1
		default:
			err = unexpected(text, i)
		}
		if err != nil {
			return nil, err
		}
		if t.isEmpty() {
			if n := len(tokens); n > 0 && int(r.clockSpan.start) == i && r.HasTime && tokens[n-1].is(words.IsAt) {
				tokens, r.atSpan = tokens[:n-1], span{tokens[n-1].start, int32(i)}
			}
			before = gapSpace
		} else if len(tokens) < maxTokens {
			if len(tokens) == 0 && r.HasTime && !t.isColons {
				before &^= gapDash // 12:30 - Mar 5
				if s.dialect5 {
					before &^= gapSlash // 12:30/3/5
				}
			}
			t.gap, before = before, 0
			tokens = append(tokens, t)
		} else {
			return nil, spanOf(i, len(text)).errorf("there are too many words for a date").fix("pass the date alone")
		}
		i = end
	}
	switch {
	case open >= 0:
		return nil, spanOf(open, open+1).errorf("this parenthesis is never closed").fix("remove it")
	case before&^(gapSpace|gapComma|gapPeriod) != 0:
		return nil, unexpected(text, strings.LastIndexAny(text, "/-+'"))
	}
	return tokens, nil
}

// startsClock reports whether text[at] starts an hour that has a colon, am or pm after it.
func startsClock(text string, at int) bool {
	n := digitsAt(text, at)
	next := byteAt(text, skipSpaces(text, at+n)) | 0x20
	return (n == 1 || n == 2) && (next == ':' || next == 'a' || next == 'p')
}

func unexpected(text string, at int) *Error {
	r, size := utf8.DecodeRuneInString(text[at:])
	if r == utf8.RuneError && size == 1 {
		return spanOf(at, at+1).errorf("byte %#x is not UTF-8", text[at]).fix("convert the text to UTF-8")
	}
	return spanOf(at, at+size).errorf("%q is out of place", r).fix("remove it")
}

// digits reads the number or the time at text[at]. A time makes no token.
func (s *scanner) digits(at int, before gap, tokens []token, r *Parsed) (token, int, *Error) {
	text := s.text
	n := digitsAt(text, at)
	hasColon := byteAt(text, at+n) == ':' && !isASCIILetter(byteAt(text, at+n+1))
	isSigned := before&gapPlus != 0 || before&gapDash != 0 && len(tokens) == 0 && !r.HasTime
	switch {
	case hasColon && (isSigned || n == 3):
		return s.colons(at)
	case hasColon && n > 4 && digitsAt(text, at+n+1) == 2:
		n -= 2 // 12/10/199612:30
	case n > 2 || isEXIF(tokens, before):
	case hasColon || at == s.dottedAt || s.hasMarks:
		if c, end, ok := s.clockAt(at, n); ok {
			end, err := s.finishClock(c, at, end, r)
			return token{}, end, err
		} else if hasColon {
			return s.colons(at)
		}
		fallthrough
	default:
		isFraction := before == gapPeriod || before == gapComma
		if !isFraction && s.isHourBefore(at+n, len(tokens) > 0 && tokens[len(tokens)-1].is(words.IsAt)) {
			end, err := s.finishClock(clockDigits{fields: [3]int{valueOf(text[at : at+n])}, count: 1}, at, at+n, r)
			return token{}, end, err
		}
	}
	t := s.number(at, n)
	return t, int(t.end), nil
}

// isEXIF reports whether a number after these is the month or day of 2010:01:15.
func isEXIF(tokens []token, before gap) bool {
	return before == gapColon && len(tokens) <= 2 && tokens[0].digits == 4 && (len(tokens) == 1 || tokens[1].gap == gapColon)
}

func (s *scanner) colons(at int) (token, int, *Error) {
	end := at
	for c := s.text[end]; isDigit(c) || strings.IndexByte(":+-.", c) >= 0; c = byteAt(s.text, end) {
		end++
	}
	return token{span: spanOf(at, end), isColons: true}, end, nil
}

// number reads n digits at text[at], and any ordinal suffix.
func (s *scanner) number(at, n int) token {
	text, end := s.text, at+n
	t := token{span: spanOf(at, end), value: int32(valueOf(text[at : at+min(n, 9)])), digits: uint8(min(n, 255))}
	t.isOrdinal = s.lexicon.BareOrdinals
	next := byteAt(text, end)
	if next == '.' && s.lexicon.PeriodOrdinals && !isDigit(byteAt(text, end+1)) {
		t.isOrdinal = true
	}
	if next == ':' || next == '-' || next == '.' || next == '\'' { // 1:a, 2-a, 3.º, 4'üncü
		end++
	}
	if n <= 3 && byteAt(text, end) > '9' {
		if m, wordEnd := s.lexicon.Find(text[:words.End(text, end)], end); m.Is(words.IsSuffix) {
			t.word, t.end, t.isOrdinal = m, int32(wordEnd), true
		}
	}
	return t
}

// word reads the word, the named time or the zone at text[at].
func (s *scanner) word(at int, tokens []token, o *Options, r *Parsed) (token, int, *Error) {
	text := s.text
	m, end := s.lexicon.Find(text, at)
	if end == at {
		return token{}, 0, unexpected(text, at)
	}
	afterTime := r.HasTime && skipSpaces(text, int(r.clockSpan.end)) == at
	if m == nil || afterTime && (s.eager || text[at:end] == "Z") && (isUpper(text[at:end]) || isZoneLetter(text[at:end], r.Given&GaveSecond != 0)) {
		if end > at+1 || afterTime || text[at:] == "Z" {
			if zoneEnd, err := o.readZone(text, at, r); zoneEnd > at || err != nil {
				return token{}, zoneEnd, err
			}
		}
	}
	switch {
	case m.Is(words.IsTime) && o.allows(Special):
		c := clockDigits{count: 2}
		c.fields[0], c.fields[1], _ = m.Clock.Split()
		return token{}, end, r.setClock(c, spanOf(at, end))
	case m == nil && end == at+1 && text[at]|0x20 == 't' && isDigit(byteAt(text, at-1)) && byteAt(text, end+digitsAt(text, end)) == ':':
		return token{}, end, nil // 2009/03/05T12:30
	case m == nil && (end != at+1 || text[at]|0x20 != 'w'): // a W may be part of a week date
		return token{}, 0, s.unknownWord(spanOf(at, end), afterTime && len(tokens) > 0)
	}
	return token{span: spanOf(at, end), word: m}, end, nil
}

func (s *scanner) unknownWord(at span, afterTime bool) *Error {
	word := at.of(s.text)
	err := at.errorf("unknown word %q", word)
	if s.isTrial {
		return err
	}
	switch likely := s.lexicon.Suggest(word); {
	case strings.EqualFold(word, "a") || strings.EqualFold(word, "p"):
		return err.fix("write am or pm")
	case likely != "":
		return err.fix("did you mean %q", likely)
	case afterTime:
		return err.fix("write a zone as America/New_York, EST or -05:00")
	}
	return err.fix("check its spelling and the language")
}

// isOffsetAt reports whether the sign at text[at] starts the zone. A dash can
// also separate the parts of a date, and either sign can start a delta.
func (s *scanner) isOffsetAt(at int, tokens []token, r *Parsed) bool {
	text := s.text
	afterTime := r.HasTime && int(r.clockSpan.end) == at
	isApart := at == 0 || isSpace(text[at-1])
	if r.Location != nil || !afterTime && !isApart && (text[at] != '+' || len(tokens) == 0) {
		return false
	}
	offset, end, ok := offsetAt(text, at)
	if !ok {
		return false
	}
	if next := byteAt(text, end); next == '-' || next == '/' || next == ':' || next == '.' && isDigit(byteAt(text, end+1)) {
		return false
	}
	if next := skipSpaces(text, end); byteAt(text, next) > '9' {
		if m, _ := s.lexicon.Find(text, next); m.Is(words.IsUnit|words.IsBusiness|words.IsSuffix) && !m.Is(words.IsWeekday|words.IsMonth) {
			return false
		}
	}
	if r.HasTime {
		return true
	}
	if len(tokens) == 0 && atEnd(text, end) || len(tokens) == 1 && tokens[0].is(words.IsEpoch) {
		return false
	}
	return digitsAt(text, at+1) > 1 && end-at >= len("+0000") && isUsualOffset(offset)
}

// trimWeekday takes the fillers and one weekday off the ends of tokens.
func trimWeekday(tokens []token) (rest []token, weekday token) {
	trim := func(t *token) bool {
		if weekday.word == nil && t.is(words.IsWeekday) {
			weekday = *t
			return true
		}
		return t.isFiller()
	}
	for len(tokens) > 0 && trim(&tokens[0]) {
		tokens = tokens[1:]
	}
	for len(tokens) > 0 && trim(&tokens[len(tokens)-1]) {
		tokens = tokens[:len(tokens)-1]
	}
	return tokens, weekday
}

func (r *Parsed) requireWeekday(t token) {
	r.Weekday, r.HasWeekday, r.weekdaySpan = t.word.Weekday, true, t.span
}
