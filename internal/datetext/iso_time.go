package datetext

import (
	"strings"

	"github.com/periodgen/periodgen/internal/civil"
)

// isTimeAlone reports whether text that is no ISO date may be read as an ISO
// time. A bare number may not, nor 2009-13, which would be 20:09 at offset -13.
func isTimeAlone(text string, at int) bool {
	n := digitsAt(text, at)
	if n == 0 {
		return at < len(text)
	}
	if byteAt(text, at+n) == '-' {
		return n == 6 && digitsAt(text, at+n+1) == 4
	}
	if sign := byteAt(text, skipSpaces(text, at+n)); n == 6 && isSpace(byteAt(text, at+n)) && (sign == '+' || sign == '-') {
		return false // a date and its offset
	}
	if month, ok := pairAt(text, at+5); n == 4 && byteAt(text, at+4) == '.' && ok && month >= 1 && month <= 12 && atEnd(text, at+7) {
		return false // 2014.03
	}
	return n > 2 && !atEnd(text, at+n)
}

// isoTail reads what follows a date: nothing, or a time.
func (o *Options) isoTail(text string, at int, shape isoShape, r *Parsed) (bool, *Error) {
	next := skipSpaces(text, at)
	switch {
	case next == len(text):
		return true, nil
	case shape.truncated:
		return false, nil
	case next > at:
		if offset, end, ok := offsetAt(text, next); ok && isUsualOffset(offset) && atEnd(text, end) {
			return false, nil // 2009-03-05 -0500 is not five minutes past the hour
		}
		at = next
	case text[at] == '-' || text[at] == '_':
		at++
	case isDigit(text[at]):
		n := digitsAt(text, at)
		hasColon := byteAt(text, at+n) == ':'
		isYearDay := shape.letters[len(shape.letters)-1] == 'J'
		if !hasColon && (isYearDay || shape.letters == "YY-MM-DD" && n == 2 && valueOf(text[at-8:at-6]) <= 31) {
			return false, nil // 03-05-2009 is not nine o'clock on 20 May 2003
		}
	}
	return o.isoTime(text, at, r)
}

// isoTime reads a time, and any zone, from text[at] to the end.
func (o *Options) isoTime(text string, at int, r *Parsed) (bool, *Error) {
	marked := byteAt(text, at)|0x20 == 't'
	if marked {
		at++
	}
	var c clockDigits
	i := at
	for ; c.count < 2 && byteAt(text, i) == '-'; i++ {
		c.count++
	}
	skipped := c.count
	colons := byteAt(text, i+2) == ':'
	for start := i; c.count < len(c.fields); {
		next := i
		if colons && i > start {
			if byteAt(text, i) != ':' {
				break
			}
			next++
		}
		value, ok := pairAt(text, next)
		if !ok {
			break
		}
		c.fields[c.count], i = value, next+2
		c.count++
	}
	if c.count == skipped {
		return false, nil
	}
	if mark := byteAt(text, i); mark == '.' || mark == ',' {
		if mark == '.' && c.count == 1 && o.periodInTime() {
			return false, nil
		}
		i = c.readFraction(text, i, i+1)
	}
	clockSpan := spanOf(at, i)
	if next := skipSpaces(text, i); next < len(text) {
		// The s of "100000 s" is a unit, but not that after a whole timestamp.
		isZone := at-skipSpaces(text, 0) >= len("20090305") && c.count > 1 && isZoneLetter(strings.TrimSpace(text[next:]), c.count == len(c.fields))
		if c.count == 1 && !marked && text[i] == '-' || next > i && !isZone && o.isWordAt(text, next) {
			return false, nil
		}
		if end, err := o.readZone(text, next, r); err != nil || !atEnd(text, end) {
			return false, nil
		}
	}
	r.isISO = true
	r.clockFrom = [...]civil.Clock{0, civil.Hour, civil.Minute}[skipped]
	return true, r.setClock(c, clockSpan)
}

func (o *Options) isWordAt(text string, at int) bool {
	if !isASCIILetter(text[at]) {
		return false
	}
	m, _ := o.Language.Lexicon().Find(text, at)
	return m != nil && text[at:] != "Z"
}
