package datetext

import (
	"strings"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// An isoShape spells a form of ISO 8601 date with a letter for each digit: Y
// year, C century, M month, D day, J day of the year, V week and K day of the
// week. W and the dashes stand for themselves.
type isoShape struct {
	letters   string
	truncated bool // it takes no time
}

// isoShapes are tried in order, so a longer shape precedes any that it starts with.
var isoShapes = [...]isoShape{
	{"YYYY-MM-DD", false}, {"YYYYMMDD", false}, {"YYYY-JJJ", false}, {"YYYY-WVV-K", false}, {"YYYYWVVK", false},
	{"YY-MM-DD", false}, {"YYMMDD", false}, {"YYYYJJJ", false},
	{"YY-JJJ", false}, {"YYJJJ", false}, {"YY-WVV-K", false}, {"YYWVVK", false},
	{"YYYY-MM", true}, {"YYYY", true}, {"CC", true},
	{"YYYY-WVV", true}, {"YYYYWVV", true}, {"YY-WVV", true}, {"YYWVV", true},

	{"-YY-MM-DD", false}, {"-YYMMDD", false}, {"-YY-JJJ", false}, {"-YYJJJ", false}, {"-JJJ", false},
	{"-YY-WVV-K", false}, {"-YYWVVK", false}, {"-Y-WVV-K", false}, {"-YWVVK", false},
	{"-WVV-K", false}, {"-WVVK", false}, {"-W-K", false},
	{"--MM-DD", false}, {"--MMDD", false}, {"---DD", false}, {"---K", false},
	{"-YY-MM", true}, {"-YYMM", true}, {"-YY", true}, {"--MM", true},
	{"-YY-WVV", true}, {"-YYWVV", true}, {"-WVV", true},
	{"WVV-K", false}, {"WVVK", false}, {"WVV", true},
}

// isoDigits holds the number for each letter of a shape, and how many digits it had.
type isoDigits struct {
	year, century, month, day, yearDay, week, weekday isoNumber
}

type isoNumber struct{ value, digits int16 }

func (d *isoDigits) match(shape, text string) bool {
	if len(text) < len(shape) {
		return false
	}
	for i := range len(shape) {
		var n *isoNumber
		switch c := text[i]; shape[i] {
		case 'Y':
			n = &d.year
		case 'M':
			n = &d.month
		case 'D':
			n = &d.day
		case 'C':
			n = &d.century
		case 'J':
			n = &d.yearDay
		case 'V':
			n = &d.week
		case 'K':
			n = &d.weekday
		default:
			if c != shape[i] && (c != 'w' || shape[i] != 'W') {
				return false
			}
			continue
		}
		if !isDigit(text[i]) {
			return false
		}
		n.value, n.digits = 10*n.value+int16(text[i]-'0'), n.digits+1
	}
	return true
}

// narrow points an error about a whole date at the field that is wrong.
func (d *isoDigits) narrow(err *Error, shape string, at int) {
	if err.Offset != at || err.Length != len(shape) || d.year.digits == 4 && d.year.value == 0 {
		return
	}
	for _, field := range [...]string{"DD", "JJJ", "VV", "MM"} {
		if i := strings.Index(shape, field); i >= 0 && (field != "DD" || d.month.digits == 0 || d.month.value >= 1 && d.month.value <= 12) {
			err.Offset, err.Length = at+i, len(field)
			return
		}
	}
}

// mayBeISO turns away the usual starts of other forms, such as "5 Mar" and "3/5".
func mayBeISO(text string, at int) bool {
	n := digitsAt(text, at)
	next, after := byteAt(text, at+n), byteAt(text, at+n+1)
	switch {
	case n == 0:
		return next == '-' || (next|0x20 == 't' || next|0x20 == 'w') && isDigit(after)
	case next == '-':
		return n > 1 && (isDigit(after) || after|0x20 == 'w')
	case n <= 2:
		return next|0x20 == 'w' || atEnd(text, at+n)
	}
	return next != '/'
}

// iso reads an ISO 8601 date, time or both, and reports whether the text has
// the shape of one.
func (o *Options) iso(text string, at int, r *Parsed) (ok bool, err *Error) {
	if o.Dialect5 && isDigit(byteAt(text, at)) {
		if ok, err = o.looseISO(text, at, r); ok {
			return true, err
		}
		*r = Parsed{}
	}
	for _, shape := range &isoShapes {
		var d isoDigits
		if !d.match(shape.letters, text[at:]) {
			continue
		}
		end := at + len(shape.letters)
		matched, shapeErr := o.isoTail(text, end, shape, r)
		if matched && shapeErr == nil {
			shapeErr = o.setISODate(text, &d, spanOf(at, end), r)
			if shapeErr == nil {
				return true, o.checkISOAmbiguity(text, shape.letters, r)
			}
			d.narrow(shapeErr, shape.letters, at)
		}
		if matched && !ok {
			ok, err = true, shapeErr
		}
		*r = Parsed{}
	}
	if isTimeAlone(text, at) {
		if matched, timeErr := o.isoTime(text, at, r); matched && (timeErr == nil || !ok && !isDigit(text[at])) {
			return true, timeErr
		}
	}
	return ok, err
}

func (o *Options) setISODate(text string, d *isoDigits, at span, r *Parsed) *Error {
	r.isISO, r.daySpan = true, at
	switch {
	case d.century.digits > 0:
		o.setYear(r, 100*int(d.century.value), 4)
	case d.year.digits > 1:
		o.setYear(r, int(d.year.value), int(d.year.digits))
	}
	switch {
	case d.week.digits > 0 || d.weekday.digits > 0:
		if err := o.setISOWeek(d, at, r); err != nil {
			return err
		}
	case d.yearDay.digits > 0:
		r.Form, r.Day = YearDay, int(d.yearDay.value)
		r.Given |= GaveMonth | GaveDay
	default:
		r.Form, r.Month, r.Day = MonthDay, time.January, 1
		if d.month.digits > 0 {
			r.Month = time.Month(d.month.value)
			r.Given |= GaveMonth
		}
		if d.day.digits > 0 {
			r.Day = int(d.day.value)
			r.Given |= GaveDay
		}
		if d.month.digits == 0 && d.day.digits > 0 {
			r.setRelative(relative{pick: inMonth, form: MonthDay, isOpen: true})
		}
	}
	return o.check(text, r)
}

func (o *Options) setISOWeek(d *isoDigits, at span, r *Parsed) *Error {
	r.Form, r.Nth, r.Weekday = WeekDate, int(d.week.value), o.weeks().First
	r.Given |= GaveMonth
	if d.weekday.digits > 0 {
		n := int(d.weekday.value)
		if n < 1 || n > 7 {
			return span{at.end - 1, at.end}.errorf("%d is not a day of the week", n).fix("days run from 1 to 7")
		}
		// Version 5 numbers the days from Monday, whichever day starts the week.
		if r.Weekday = (r.Weekday + time.Weekday(n-1)) % 7; o.Dialect5 {
			r.Weekday = civil.WeekdayOfISO(n)
		}
		r.Given |= GaveDay
	}
	switch {
	case d.week.digits == 0:
		r.setRelative(relative{pick: inWeek, isOpen: true})
	case d.year.digits == 1:
		r.Year = int(d.year.value)
		r.setRelative(relative{pick: inDecade, form: WeekDate})
	}
	return nil
}

func (o *Options) checkISOAmbiguity(text, shape string, r *Parsed) *Error {
	if !o.Strict {
		return nil
	}
	date := r.daySpan.of(text)
	switch {
	case shape == "YY-MM-DD" && valueOf(date[:2]) >= 1 && valueOf(date[:2]) <= 31:
		return r.daySpan.errorf("the year of %s could be first or last", date).fix("write it with four digits")
	case shape == "YYMMDD" && r.Day <= 12 && (date[:2] == "19" || date[:2] == "20"):
		return r.daySpan.errorf("%s could be a day, or a year and a month", date).fix("write it as YYYY-MM-DD")
	case shape == "CC":
		return r.daySpan.errorf("%s could be a century or a year", date).fix("write the year with four digits")
	}
	return nil
}

// isoAmongWords reads an ISO date that comes with a weekday, or with a time that
// is not ISO: "2009-W10-4 at 5pm".
func (o *Options) isoAmongWords(text string, tokens []token, r *Parsed) (bool, *Error) {
	tokens, weekday := trimWeekday(tokens)
	if len(tokens) == 0 || !o.allows(ISO8601) || weekday.word == nil && !r.HasTime && r.Location == nil {
		return false, nil
	}
	at := tokens[0].to(tokens[len(tokens)-1].span)
	for byteAt(text, int(at.start)-1) == '-' {
		at.start--
	}
	d, shape, ok := o.wholeISODate(at.of(text))
	if !ok || tokens[0].gap&gapPlus != 0 || weekday.word != nil && (!o.allows(Weekdays) || d.week.digits+d.weekday.digits > 0) {
		return false, nil
	}
	if weekday.word != nil {
		r.requireWeekday(weekday)
	}
	if err := o.setISODate(text, &d, at, r); err != nil {
		return shape != "", err
	}
	return true, o.checkISOAmbiguity(text, shape, r)
}

// wholeISODate matches all of date. The shape is "" for a loose one.
func (o *Options) wholeISODate(date string) (d isoDigits, shape string, ok bool) {
	if d, end, ok := o.looseDate(date, 0); o.Dialect5 && ok && end == len(date) && end > 2 {
		return d, "", true
	}
	for _, shape := range &isoShapes {
		if d = (isoDigits{}); !shape.truncated && len(shape.letters) == len(date) && d.match(shape.letters, date) {
			return d, shape.letters, !o.Dialect5 || shape.letters != "YYMMDD"
		}
	}
	d, end, ok := o.looseDate(date, 0)
	return d, "", ok && end == len(date) && end > 2
}
