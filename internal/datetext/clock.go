package datetext

import (
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

// clockDigits is a time as it was written.
type clockDigits struct {
	fields   [3]int // hour, minute, second
	count    int
	fraction time.Duration // of the last field, as if that were a second
}

// readFraction reads any digits at text[start] and returns their end. Without
// any, it returns none.
func (c *clockDigits) readFraction(text string, none, start int) int {
	i := start
	for scale := time.Second / 10; isDigit(byteAt(text, i)); i, scale = i+1, scale/10 {
		c.fraction += scale * time.Duration(text[i]-'0')
	}
	if i == start {
		return none
	}
	return i
}

func (r *Parsed) setClock(c clockDigits, at span) *Error {
	hour, minute, second := c.fields[0], c.fields[1], c.fields[2]
	if hour > 23 || minute > 59 || second > 59 || r.HasTime {
		if err := r.checkClock(c, at); err != nil {
			return err
		}
	}
	r.Clock, r.HasTime, r.clockSpan = civil.ClockOf(hour, minute, second), true, at
	r.Given |= gaveClock & (GaveHour<<c.count - 1)
	if c.fraction != 0 {
		extra := c.fraction * [...]time.Duration{3600, 60, 1}[c.count-1]
		r.Clock += civil.Clock(extra / time.Second)
		r.Nanosecond = int32(extra % time.Second)
		r.Given |= gaveClock
	}
	return nil
}

func (r *Parsed) checkClock(c clockDigits, at span) *Error {
	switch hour, minute, second := c.fields[0], c.fields[1], c.fields[2]; {
	case r.HasTime:
		return at.errorf("this is a second time of day").fix("give only one")
	case hour > 24:
		return at.errorf("%d is not an hour of the day", hour).fix("hours run from 0 to 23")
	case minute > 59:
		return at.errorf("%d is not a minute of the hour", minute).fix("minutes run from 00 to 59")
	case second > 59:
		return at.errorf("%d is not a second of the minute", second).fix("seconds run from 00 to 59, with no leap second")
	case minute != 0 || second != 0 || c.fraction != 0:
		return at.errorf("the day ends at 24:00").fix("write hour 0 of the next day")
	}
	return nil
}

// applyMeridiem turns a 12-hour time into a 24-hour one.
func (c *clockDigits) applyMeridiem(pm, lenient bool, at span) *Error {
	switch hour := &c.fields[0]; {
	case *hour >= 1 && *hour <= 12:
		if *hour %= 12; pm {
			*hour += 12
		}
	case !lenient || pm != (*hour > 12):
		return at.errorf("%d is not an hour on the 12-hour clock", *hour).fix("use 1 to 12, or leave out AM and PM")
	}
	return nil
}

// clockAt reads the digits of a time whose hour is text[at:at+digits]. It
// reports false if they are not shaped like a time.
func (s *scanner) clockAt(at, digits int) (c clockDigits, end int, ok bool) {
	text := s.text
	c.fields[0], c.count, end = valueOf(text[at:at+digits]), 1, at+digits
	periods := at == s.dottedAt && s.periodInTime
	for c.count < len(c.fields) {
		next := end + 1
		if mark := byteAt(text, end); mark != ':' && (mark != '.' || !periods) {
			if next = s.markAt(end, words.IsHourMark<<(c.count-1)); next == end {
				break
			}
		}
		value, ok := pairAt(text, next)
		if !ok || isDigit(byteAt(text, next+2)) {
			break
		}
		c.fields[c.count], end = value, next+2
		c.count++
	}
	switch mark := byteAt(text, end); {
	case mark == '.' && periods && c.count < len(c.fields):
	case (mark == '.' || mark == ',') && (c.count > 1 || at == s.dottedAt), mark == ':' && c.count == len(c.fields):
		end = c.readFraction(text, end, end+1)
	case c.count > 1 && mark > '9':
		if next := s.markAt(end, words.IsHourMark<<(c.count-1)); next > end && c.count == len(c.fields) {
			end = c.readFraction(text, next, next)
		} else {
			end = next
		}
	}
	switch next := byteAt(text, end); {
	case next == ':', at == s.dottedAt && (next == '.' || next == '/'), next == '.' && isDigit(byteAt(text, end+1)):
		return c, end, false
	}
	return c, end, end > at+digits
}

// markAt returns the end of a word at text[at] that has the role, or at.
func (s *scanner) markAt(at int, role words.Role) int {
	if s.hasMarks && byteAt(s.text, at) > '9' {
		if m, end := s.lexicon.Find(s.text, at); m.Is(role) {
			return end
		}
	}
	return at
}

// wordAfterClock returns the word that follows a time, if any, and where it is.
func (s *scanner) wordAfterClock(at int) (*words.Meaning, span) {
	if at = skipSpaces(s.text, at); byteAt(s.text, at) == '\'' { // 's ochtends
		at++
	}
	if byteAt(s.text, at) <= '9' {
		return nil, span{}
	}
	m, end := s.lexicon.Find(s.text, at)
	if m == nil && end > at+2 && s.text[at+1]|0x20 == 'm' && findAbbreviation(s.text[at+2:end]) != nil { // 5:30pmEST
		m, end = s.lexicon.Find(s.text[:at+2], at)
	}
	return m, spanOf(at, end)
}

// finishClock records a time that ends at text[end], with the words after it
// such as "o'clock" and "pm". It returns the end of those.
func (s *scanner) finishClock(c clockDigits, start, end int, r *Parsed) (int, *Error) {
	m, word := s.wordAfterClock(end)
	if m.Is(words.IsOClock) {
		end = int(word.end)
		m, word = s.wordAfterClock(end)
	}
	if m.Is(words.IsTime) && c.fields == [3]int{12} && m.Clock%(12*civil.Hour) == 0 { // 12:00 midnight
		c.fields[0], end = int(m.Clock/civil.Hour), int(word.end)
	} else if m.Is(words.IsAM | words.IsPM) {
		if end = int(word.end); byteAt(s.text, end) == '.' {
			end++
		}
		if n := digitsAt(s.text, start); c.count == 1 && byteAt(s.text, start+n) == '.' && digitsAt(s.text, start+n+1) == 2 {
			// 2.30pm is how Britain writes half past two; nobody means 2.3 hours by it.
			c.fields[1], _ = pairAt(s.text, start+n+1)
			c.count, c.fraction = 2, 0
		}
		if err := c.applyMeridiem(m.Is(words.IsPM), s.dialect5, spanOf(start, end)); err != nil {
			return 0, err
		}
	}
	return end, r.setClock(c, spanOf(start, end))
}

// isHourBefore reports whether the word after text[at] makes an hour of the
// number before it. "5h" is a delta unless something says otherwise.
func (s *scanner) isHourBefore(at int, afterAt bool) bool {
	m, _ := s.wordAfterClock(at)
	if m.Is(words.IsTime) { // "12 noon", but not "Mar 12 noon"
		return s.eager
	}
	return m.Is(words.IsAM|words.IsPM|words.IsOClock) && (!m.Is(words.IsUnit) || afterAt || s.eager)
}

// isZoneLetter reports whether a word after a time may be a military zone. A
// small letter is more likely a unit, as in "17:30 h", unless there are seconds.
func isZoneLetter(word string, afterSeconds bool) bool {
	return len(word) == 1 && (isUpper(word) || afterSeconds && word != "h")
}

func isUpper(word string) bool {
	for i := range len(word) {
		if word[i]-'A' >= 26 {
			return false
		}
	}
	return true
}
