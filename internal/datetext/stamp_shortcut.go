package datetext

import (
	"strings"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

// readStamp is a short cut for the layouts that programs write: RFC 3339, RFC
// 1123, ctime, 03/05/2026 and their like. It only ever accepts what the full
// parser accepts, with the same result, and leaves all errors to that.
// The test beside this file and FuzzParse hold it to this.
func (o *Options) readStamp(text string, r *Parsed) bool {
	if o.Strict || o.Without != 0 || o.Dialect5 || len(text) < len("3/5/2026") || len(text) > MaxLength {
		return false
	}
	s := stamp{text: text}
	year, isISO := s.isoDate()
	if !isISO {
		if !isEnglish(o) {
			return false
		}
		year = s.commonDate(o, r)
	}
	if s.at < len(text) && !r.HasTime {
		if isISO && text[s.at] == 'T' {
			s.at++
		} else {
			s.spaces()
		}
		if s.clock(r); !isISO {
			s.meridiem(r)
		}
	}
	if s.at < len(text) && r.Location == nil {
		s.zone(o, r)
	}
	day, ok := civil.CheckedDay(year, s.month, s.day)
	r.Form, r.date, r.isISO = MonthDay, day, isISO
	r.Given |= gaveDate
	return ok && !s.failed && s.at == len(text) && (!r.HasWeekday || day.Weekday() == r.Weekday)
}

func isEnglish(o *Options) bool { return o.Language == nil || o.Language == words.English().Table() }

// A stamp is a cursor that remembers whether any step has failed.
type stamp struct {
	text   string
	at     int
	failed bool
	month  time.Month
	day    int
}

func (s *stamp) skip(c byte) bool {
	if byteAt(s.text, s.at) != c {
		return false
	}
	s.at++
	return true
}

func (s *stamp) need(ok bool) { s.failed = s.failed || !ok }

func (s *stamp) spaces() {
	s.need(s.skip(' '))
	s.skip(' ')
}

// number reads all the digits at the cursor, which must be from least to most.
func (s *stamp) number(least, most int) (n int) {
	text, at := s.text, s.at
	for ; at < len(text) && isDigit(text[at]); at++ {
		n = 10*n + int(text[at]-'0')
	}
	s.need(least <= at-s.at && at-s.at <= most)
	s.at = at
	return n
}

func (s *stamp) isoDate() (year int, ok bool) {
	text := s.text
	if len(text) < len("2026-03-05") || text[4] != '-' || text[7] != '-' {
		return 0, false
	}
	century, ok1 := pairAt(text, 0)
	year, ok2 := pairAt(text, 2)
	month, ok3 := pairAt(text, 5)
	day, ok4 := pairAt(text, 8)
	s.month, s.day, s.at, s.failed = time.Month(month), day, len("2026-03-05"), !(ok1 && ok2 && ok3 && ok4)
	return 100*century + year, true
}

// abbreviation returns the next three letters, or "" if there are fewer.
func (s *stamp) abbreviation() string {
	if s.at+3 > len(s.text) {
		return ""
	}
	return s.text[s.at : s.at+3]
}

// skipName moves past a name whose first three letters are at the cursor.
func (s *stamp) skipName(name string) {
	if isASCIILetter(byteAt(s.text, s.at+3)) && strings.HasPrefix(s.text[s.at:], name) {
		s.at += len(name)
	} else {
		s.at += 3
	}
}

func (s *stamp) readWeekday(r *Parsed) {
	switch s.abbreviation() {
	case "Sun":
		r.Weekday = time.Sunday
	case "Mon":
		r.Weekday = time.Monday
	case "Tue":
		r.Weekday = time.Tuesday
	case "Wed":
		r.Weekday = time.Wednesday
	case "Thu":
		r.Weekday = time.Thursday
	case "Fri":
		r.Weekday = time.Friday
	case "Sat":
		r.Weekday = time.Saturday
	default:
		return
	}
	r.HasWeekday = true
	s.skipName(r.Weekday.String())
	s.skip(',')
	s.spaces()
}

func (s *stamp) readMonth() {
	switch s.abbreviation() {
	case "Jan":
		s.month = time.January
	case "Feb":
		s.month = time.February
	case "Mar":
		s.month = time.March
	case "Apr":
		s.month = time.April
	case "May":
		s.month = time.May
	case "Jun":
		s.month = time.June
	case "Jul":
		s.month = time.July
	case "Aug":
		s.month = time.August
	case "Sep":
		s.month = time.September
	case "Oct":
		s.month = time.October
	case "Nov":
		s.month = time.November
	case "Dec":
		s.month = time.December
	default:
		s.failed = true
		return
	}
	s.skipName(s.month.String())
}

func (s *stamp) commonDate(o *Options, r *Parsed) (year int) {
	if s.readWeekday(r); isDigit(byteAt(s.text, s.at)) {
		return s.dateFromNumber(o)
	}
	s.readMonth()
	s.spaces()
	s.day = s.number(1, 2)
	s.skip(',')
	s.spaces()
	if byteAt(s.text, s.at+2) == ':' { // ctime has the year last
		if s.clock(r); byteAt(s.text, s.at+1) > '9' {
			s.zone(o, r)
		}
		s.spaces()
	}
	return s.number(4, 4)
}

func (s *stamp) dateFromNumber(o *Options) (year int) {
	start := s.at
	first := s.number(1, 4)
	digits, separator := s.at-start, byteAt(s.text, s.at)
	s.need(digits != 3 && (s.skip('/') || s.skip(' ') || s.skip('-')))
	if !isDigit(byteAt(s.text, s.at)) {
		s.day = first
		s.readMonth()
		s.need(digits <= 2 && s.skip(separator))
		return s.number(4, 4)
	}
	second := s.number(1, 2)
	s.need(separator == '/' && s.skip('/'))
	if digits == 4 {
		s.month, s.day = time.Month(second), s.number(1, 2)
		return first
	}
	if s.month, s.day = time.Month(first), second; o.DayFirst {
		s.month, s.day = time.Month(second), first
	}
	return s.number(4, 4)
}

func (s *stamp) clock(r *Parsed) {
	text := s.text
	hour := s.number(1, 2)
	minute, ok := pairAt(text, s.at+1)
	ok = ok && byteAt(text, s.at) == ':'
	s.at += len(":30")
	second := 0
	r.Given |= GaveHour | GaveMinute
	if byteAt(text, s.at) == ':' {
		var hasSecond bool
		second, hasSecond = pairAt(text, s.at+1)
		ok = ok && hasSecond
		s.at += len(":15")
		r.Given |= GaveSecond
		if byteAt(text, s.at) == '.' {
			var c clockDigits
			s.at = c.readFraction(text, s.at, s.at+1)
			r.Nanosecond = int32(c.fraction)
		}
	}
	s.need(ok && hour < 24 && minute < 60 && second < 60)
	r.Clock, r.HasTime = civil.ClockOf(hour, minute, second), true
}

func (s *stamp) meridiem(r *Parsed) {
	if s.failed || byteAt(s.text, s.at+2)|0x20 != 'm' || s.text[s.at] != ' ' || isASCIILetter(byteAt(s.text, s.at+3)) {
		return
	}
	half := s.text[s.at+1] | 0x20
	s.need((half == 'a' || half == 'p') && r.Clock >= civil.Hour && r.Clock < 13*civil.Hour)
	if r.Clock %= 12 * civil.Hour; half == 'p' {
		r.Clock += 12 * civil.Hour
	}
	s.at += len(" PM")
}

// zone reads Z, an offset, or an abbreviation that is no English word.
func (s *stamp) zone(o *Options, r *Parsed) {
	s.skip(' ')
	text, start := s.text, s.at
	if s.need(start < len(text) && o.Abbreviations == nil); s.failed {
		return
	}
	if offset, end, ok := offsetAt(text, start); ok {
		r.setOffset(offset, fixedZone(offset))
		s.at = end
	} else if text[start:] == "Z" {
		r.setOffset(0, time.UTC)
		s.at++
	} else {
		for isASCIILetter(byteAt(text, s.at)) {
			s.at++
		}
		r.abbr = findAbbreviation(text[start:s.at])
		if s.need(r.abbr != nil && s.at-start > 2 && r.abbr.name != "SAT" && isEnglish(o)); s.failed {
			return
		}
		r.setOffset(r.abbr.offset(), r.abbr.locations().fixed)
	}
	r.zoneSpan = spanOf(start, s.at)
	r.Given |= GaveZone
}
