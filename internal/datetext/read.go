package datetext

import (
	"slices"
	"strings"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

// Read reads a date, a time or both. It rejects what can never be a date, and
// needs no current time unless o.SlidingYears is set. Any error is an *Error.
func Read(text string, o *Options) (Parsed, error) {
	var r Parsed
	if err := o.read(text, &r); err != nil {
		return Parsed{}, err.in(text)
	}
	if err := o.question(text, &r); err != nil {
		return Parsed{}, err
	}
	return r, nil
}

// ReadClock reads a time of day alone. 24:00 is civil.FullDay.
func ReadClock(text string, o *Options) (civil.Clock, error) {
	var r Parsed
	err := o.readTime(text, &r)
	switch {
	case err != nil:
	case r.Location != nil:
		err = whole(text).errorf("a time of day takes no zone here").fix("remove the zone")
	case r.clockFrom != 0:
		err = whole(text).errorf("the time has no hour").fix("write it as 09:30")
	case r.Nanosecond != 0:
		err = whole(text).errorf("a time of day takes no fraction of a second here").fix("write whole seconds")
	default:
		return r.Clock, o.question(text, &r)
	}
	return 0, err.in(text)
}

func (o *Options) read(text string, r *Parsed) *Error {
	if err := checkLength(text, MaxLength); err != nil {
		return err
	}
	err := retryPlain(text, o.readPlain(text, r), func(text string) *Error {
		*r = Parsed{}
		return o.readPlain(text, r)
	})
	if err != nil {
		err = o.readRare(text, r, err)
	}
	if err == nil && r.Form == NoDay && r.offset < -12*3600 {
		return whole(text).errorf("this looks like a range, since no zone is that far west").fix("give one time")
	}
	return err
}

// readTime reads a time alone, with or without a zone. Here 1230 is no year.
func (o *Options) readTime(text string, r *Parsed) *Error {
	if err := checkLength(text, MaxLength); err != nil {
		return err
	}
	simpler := plain(text)
	if start := skipSpaces(simpler, 0); o.allows(ISO8601) && !o.periodInTime() || digitsAt(simpler, start) == len(simpler) {
		if ok, err := o.isoTime(simpler, start, r); ok {
			return err.relocate(text)
		}
	}
	*r = Parsed{}
	if n := digitsAt(simpler, 0); n == 1 && len(simpler) == 1 {
		return r.setClock(clockDigits{fields: [3]int{valueOf(simpler)}, count: 1}, whole(text))
	}
	if err := o.read(text, r); err != nil || r.Form == NoDay {
		return err
	}
	return whole(text).errorf("this is not a time of day alone").fix("write it as 17:30, 5:30pm or noon")
}

// readPlain tries each notation in turn. If all fail, the error is from the
// first that recognized the shape of the text.
func (o *Options) readPlain(text string, r *Parsed) *Error {
	var isoErr *Error
	if start := skipSpaces(text, 0); o.allows(ISO8601) && mayBeISO(text, start) {
		ok, err := o.iso(text, start, r)
		if ok && (err == nil || o.Strict) {
			return err
		}
		isoErr, *r = err, Parsed{}
	}
	err := o.readWords(text, r)
	if err == nil {
		return nil
	}
	if o.allows(ISO8601) && !o.Dialect5 {
		*r = Parsed{}
		if ok, looseErr := o.looseISO(text, skipSpaces(text, 0), r); ok && looseErr == nil {
			return nil
		}
	}
	if isoErr != nil {
		err = isoErr
	}
	if number := strings.TrimSpace(text); len(number) > 8 && digitsAt(number, 0) == len(number) {
		const secondsDigits, millisecondsDigits = 10, 13
		switch len(number) {
		case millisecondsDigits:
			err.fix("for milliseconds since 1970, drop three digits and write \"epoch %s\"", number[:secondsDigits])
		case secondsDigits:
			err = whole(text).errorf("this number is not a date")
			fallthrough
		default:
			err.fix("for seconds since 1970, write \"epoch %s\"", number)
		}
	}
	return err
}

func (o *Options) periodInTime() bool {
	return o.PeriodTimeSeparator || o.Language != nil && o.Language.PeriodInTime
}

// readWords reads every form but ISO 8601. Some text is a time only if nothing
// else fits, such as the 17.5 of "Mar 5 17.5", so it may scan more than once.
func (o *Options) readWords(text string, r *Parsed) *Error {
	s := newScanner(text, o)
	if s.periodInTime && o.readWithDottedTime(s, r) {
		return nil
	}
	err := o.readTokens(&s, r)
	if err == nil {
		return nil
	}
	s, *r = newScanner(text, o), Parsed{}
	if s.eager, s.isTrial = true, true; o.readTokens(&s, r) == nil {
		return nil
	}
	s, *r = newScanner(text, o), Parsed{}
	if !s.periodInTime && !o.Dialect5 && o.readWithDottedTime(s, r) {
		if o.Strict && strings.Contains(r.clockSpan.of(text), ".") {
			return r.clockSpan.errorf("%s could be a date or a time", r.clockSpan.of(text)).fix("write a date with / and a time with :")
		}
		return nil
	}
	return err
}

// readWithDottedTime tries each number such as 17.30 or 17,5 as the time, last first.
func (o *Options) readWithDottedTime(fresh scanner, r *Parsed) bool {
	text := fresh.text
	for i := len(text) - 1; i >= 0; i-- {
		n := digitsAt(text, i)
		if mark := byteAt(text, i+n); n == 0 || n > 2 || mark != '.' && mark != ',' || !isDigit(byteAt(text, i+n+1)) {
			continue
		}
		if before := byteAt(text, i-1); i > 0 && !isSpace(before) && before != 'T' {
			continue
		}
		s := fresh
		s.dottedAt, s.isTrial = i, true
		if o.readTokens(&s, r) == nil && int(r.clockSpan.start) <= i && i < int(r.clockSpan.end) {
			return true
		}
		*r = Parsed{}
	}
	return false
}

func (o *Options) readTokens(s *scanner, r *Parsed) *Error {
	var buffer [6]token
	tokens, err := s.scan(buffer[:0], o, r)
	if err != nil {
		return err
	}
	if len(tokens) == 0 {
		if !r.HasTime {
			return whole(s.text).errorf("there is no date or time").fix("write one such as 2026-03-05 or 5 March 2026 17:30")
		}
		return nil
	}
	const prepositions = words.IsOf | words.IsOn | words.IsAt
	if last := &tokens[len(tokens)-1]; last.is(prepositions) && !last.is(^prepositions) && last.start >= r.clockSpan.end {
		return last.errorf("nothing follows %q", last.of(s.text)).fix("remove it")
	}
	ok, err := o.common(s.text, tokens, r)
	if !ok || err != nil {
		ok, err = o.uncommon(s.text, tokens, r, err)
	}
	if !ok {
		return o.explain(s.text, tokens)
	}
	if err != nil {
		return err
	}
	if r.HasTime && r.Given&GaveDay == 0 && !o.Dialect5 && !o.MonthStart && !o.MonthEnd {
		return r.clockSpan.errorf("a time needs a whole date, and this one has no day").fix("add the day, or remove the time")
	}
	return o.check(s.text, r)
}

// uncommon tries the other families on tokens that are no common date, or that
// failed as one with commonErr.
func (o *Options) uncommon(text string, tokens []token, r *Parsed, commonErr *Error) (bool, *Error) {
	if commonErr != nil && o.Strict {
		return true, commonErr
	}
	r.clearDay()
	if ok, err := o.isoAmongWords(text, tokens, r); ok && (err == nil || commonErr == nil) {
		return true, err
	}
	if commonErr != nil {
		return true, commonErr
	}
	r.clearDay()
	// A match points into its tokens. The copy lets those of common dates stay on the stack.
	if ok, err := o.phrase(text, slices.Clone(tokens), r); ok {
		return true, err
	}
	return o.deltaDate(text, tokens, r)
}

// clearDay forgets what a failed attempt recorded, and keeps the time and zone.
func (r *Parsed) clearDay() {
	r.Form, r.Year, r.Month, r.Day, r.Nth, r.date = NoDay, 0, 0, 0, 0, 0
	r.ShortYear, r.HasWeekday, r.relative, r.doubt = false, false, nil, nil
	r.Given &^= gaveDate
}

// explain says why tokens that match no form are not a date.
func (o *Options) explain(text string, tokens []token) *Error {
	all := tokens[0].to(tokens[len(tokens)-1].span)
	for i, t := range tokens {
		if t.word.Is(words.IsAt) && i+1 < len(tokens) && tokens[i+1].isPlain(1, 2) {
			hour := tokens[i+1].of(text)
			return tokens[i+1].errorf("%s alone is not a time", hour).fix("write %s:00", hour)
		}
	}
	switch first := tokens[0]; {
	case len(tokens) == 1 && first.word.Is(words.IsMonth):
		return all.errorf("a month alone is not a date").fix("add a day or a year")
	case len(tokens) == 1 && first.digits > 0 && !first.isOrdinal:
		return all.errorf("a number alone is not a date").fix("write a date such as 2026-03-05, or add a unit such as days")
	case o.Without != 0:
		return all.errorf("this matches no form of date that is turned on").fix("write it in another form")
	}
	return all.errorf("this matches no form of date").fix("write one such as 2026-03-05, 5 March 2026 or 3rd Monday in May")
}
