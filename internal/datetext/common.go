package datetext

import (
	"time"

	"github.com/periodgen/periodgen/internal/words"
)

// commonParts are the tokens of a date made of numbers and at most one month name.
// It holds copies, so that the tokens can stay on the stack.
type commonParts struct {
	numbers        [3]token
	count          int
	month, weekday token // with a nil word if there is none
	beforeMonth    int   // how many of the numbers
}

// common reads dates such as 3/5/2009, 5 Mar 09 and Tue, March 5th, 2009.
func (o *Options) common(text string, tokens []token, r *Parsed) (bool, *Error) {
	var p commonParts
	if !p.collect(tokens) || !o.allows(Common) || p.weekday.word != nil && !o.allows(Weekdays) {
		return false, nil
	}
	if o.Dialect5 && p.month.word == nil && p.count == 2 && p.weekday.start > p.numbers[0].start && p.weekday.start < p.numbers[1].start {
		return false, nil // "10 Friday 24" is the tenth Friday
	}
	if !o.allows(Other) && (p.numbers[0].word != nil || p.numbers[1].word != nil) {
		return false, nil // Dec 1st
	}
	r.Form = MonthDay
	if p.weekday.word != nil {
		r.requireWeekday(p.weekday)
	}
	if p.month.word == nil {
		return o.numericDate(text, &p, r)
	}
	r.Month = p.month.word.Month
	r.Given |= GaveMonth
	switch p.count {
	case 1:
		return o.monthWithNumber(text, &p, r)
	case 2:
		return o.monthWithTwoNumbers(text, &p, r)
	}
	return false, nil
}

func (p *commonParts) collect(tokens []token) bool {
	if tokens[0].gap&(gapDash|gapSlash) != 0 {
		return false
	}
	for i := range tokens {
		switch t := &tokens[i]; {
		case t.gap&gapPlus != 0:
			return false
		case t.digits > 0 && p.count < len(p.numbers):
			p.numbers[p.count] = *t
			p.count++
		case t.is(words.IsMonth) && (p.month.word == nil || p.monthIsWeekday()):
			p.month, p.beforeMonth = *t, p.count
		case t.is(words.IsWeekday) && p.weekday.word == nil:
			if p.month.word == nil && i > 0 && tokens[i-1].isOrdinal {
				return false // 3rd Monday in May
			}
			p.weekday = *t
		case !t.isFiller() || t.is(words.IsOrdinal|words.IsCardinal):
			return false
		case p.month.word == nil && p.count > 0 && i+1 < len(tokens) && tokens[i+1].digits > 0:
			return false // 3 of 5
		}
	}
	if p.count == 3 && p.month.word != nil && p.monthIsWeekday() {
		p.month = token{}
	}
	return p.count > 0
}

// monthIsWeekday takes the month for the weekday if it can be one, as "mar" can
// in the Romance languages.
func (p *commonParts) monthIsWeekday() bool {
	if p.weekday.word != nil || !p.month.is(words.IsWeekday) || p.beforeMonth > 0 && p.numbers[p.beforeMonth-1].isOrdinal {
		return false
	}
	p.weekday = p.month
	return true
}

func (r *Parsed) setDay(day int32, at span) {
	r.Day, r.daySpan = int(day), at
	r.Given |= GaveDay
}

func (o *Options) setWholeMonth(year *token, r *Parsed) {
	o.setYear(r, int(year.value), int(year.digits))
	if r.Day, r.daySpan = 1, year.span; o.MonthEnd {
		r.Day = -1
	}
}

func (o *Options) monthWithNumber(text string, p *commonParts, r *Parsed) (bool, *Error) {
	n := &p.numbers[0]
	isJoined := p.beforeMonth == 0 && n.gap == 0
	switch {
	case n.digits == 2 && n.word == nil && n.gap&gapQuote != 0:
		o.setWholeMonth(n, r)
	case n.digits <= 2:
		r.setDay(n.value, n.span)
	case n.digits == 4 && isJoined && !o.Dialect5 && !o.MonthStart && !o.MonthEnd && n.value >= 100 && n.value < 3200:
		if o.Strict {
			return true, n.errorf("%s could be a year, or a day and a year", n.of(text)).fix("write the day apart from a four-digit year")
		}
		r.setDay(n.value/100, span{n.start, n.start + 2})
		o.setYear(r, int(n.value%100), 2)
	case n.digits == 4:
		o.setWholeMonth(n, r)
	case n.digits == 5 || n.digits == 6:
		r.setDay(n.value/10000, span{n.start, n.end - 4})
		o.setYear(r, int(n.value%10000), 4)
	default:
		return false, nil
	}
	return r.Given&GaveDay != 0 || p.weekday.word == nil, nil
}

func (o *Options) monthWithTwoNumbers(text string, p *commonParts, r *Parsed) (bool, *Error) {
	day, year := &p.numbers[0], &p.numbers[1]
	couldSwap := day.isPlain(2, 2) && p.beforeMonth > 0
	if day.digits == 4 || couldSwap && (!year.isPlain(2, 4) || year.digits == 2 && o.isShortYearFirst(p)) {
		day, year = year, day
	}
	if day.digits > 2 || !year.isPlain(2, 4) {
		return false, nil
	}
	if !o.Dialect5 && year.digits == 2 && p.isRange() {
		return false, nil
	}
	if o.Strict && couldSwap && day.word == nil && year.digits == 2 && day.digits == 2 && year.value != day.value && year.value >= 1 && year.value <= 31 {
		return true, p.numbers[0].to(p.numbers[1].span).errorf("either %s or %s could be the year", day.of(text), year.of(text)).
			fix("write the year with four digits")
	}
	r.setDay(day.value, day.span)
	o.setYear(r, int(year.value), int(year.digits))
	return true, nil
}

// isRange reports whether the numbers look like the days of "Mar 5-17".
func (p *commonParts) isRange() bool {
	nearMonth := p.month.gap
	if p.beforeMonth == 0 {
		nearMonth = p.numbers[0].gap
	}
	return p.beforeMonth != 1 && p.numbers[1].gap&gapDash != 0 && nearMonth == gapSpace
}

// isShortYearFirst decides between two numbers of two digits. The first is the
// year if a space parts it from a day and month that belong together: 09 Mar/15.
func (o *Options) isShortYearFirst(p *commonParts) bool {
	second := p.numbers[1]
	if o.Dialect5 || second.gap&gapQuote != 0 {
		return false
	}
	if p.beforeMonth == 2 {
		return second.gap&gapSpace != 0
	}
	if second.gap == 0 && p.numbers[0].value <= 31 {
		return false // 22 Jul23 is 22Jul23
	}
	return p.month.gap&gapSpace != 0 && second.gap&(gapSpace|gapComma) == 0
}

func (o *Options) numericDate(text string, p *commonParts, r *Parsed) (bool, *Error) {
	if p.count < 2 {
		return false, nil
	}
	month, day, year := &p.numbers[0], &p.numbers[1], &p.numbers[2]
	all := month.to(p.numbers[p.count-1].span)
	switch {
	case p.count == 2 && (month.digits == 4 || day.digits == 4):
		return o.numericMonth(month, day, r) && p.weekday.word == nil, nil
	case p.count == 2 && (day.gap == gapPeriod || day.gap == gapComma):
		// Version 6 reads 3.5 as a time. With a period after it, it is a date.
		if !o.Dialect5 && (day.gap == gapComma || byteAt(text, int(day.end)) != '.' && !r.HasTime && !o.periodInTime()) {
			return false, nil
		}
	case month.digits == 4:
		year, month, day = month, day, year
	}
	if !month.isPlain(1, 2) || !day.isPlain(1, 2) || p.count == 3 && !year.isPlain(2, 4) {
		return false, nil
	}
	isYearFirst := year == &p.numbers[0]
	if o.DayFirst && !isYearFirst {
		month, day = day, month
	}
	if o.Strict {
		if err := checkNumericAmbiguity(text, p, all, isYearFirst); err != nil {
			return true, err
		}
	}
	if month.value < 1 || month.value > 12 {
		return true, o.badMonth(month, day, isYearFirst)
	}
	r.Month = time.Month(month.value)
	r.Given |= GaveMonth
	r.setDay(day.value, day.span)
	if p.count == 3 {
		o.setYear(r, int(year.value), int(year.digits))
	}
	return true, nil
}

// numericMonth reads 03/2009, 2009/03 and 2009.03.
func (o *Options) numericMonth(first, second *token, r *Parsed) bool {
	month, year := first, second
	if first.digits == 4 {
		month, year = second, first
	}
	if second.gap != gapSlash && (second.gap != gapPeriod || month.digits != 2) || !month.isPlain(1, 2) {
		return false
	}
	r.Month = time.Month(month.value)
	r.Given |= GaveMonth
	o.setWholeMonth(year, r)
	r.daySpan = month.span
	return true
}

func (o *Options) badMonth(month, day *token, isYearFirst bool) *Error {
	err := notMonth(int(month.value), month.span)
	switch {
	case isYearFirst || day.value < 1 || day.value > 12 || month.value > 31 || month.value < 1:
		return err
	case o.DayFirst:
		return err.fix("if the month comes first, turn off day-first order (DateFormat = US)")
	}
	return err.fix("if the day comes first, turn on day-first order (DateFormat = non-US)")
}

func checkNumericAmbiguity(text string, p *commonParts, all span, isYearFirst bool) *Error {
	first, second, third := &p.numbers[0], &p.numbers[1], &p.numbers[2]
	switch {
	case p.count == 3 && second.gap != third.gap:
		return all.errorf("%s mixes its separators", all.of(text)).fix("use the same one throughout")
	case isYearFirst:
		return nil
	case first.value != second.value && max(first.value, second.value) <= 12 && min(first.value, second.value) >= 1:
		return all.errorf("%s could have the day or the month first", all.of(text)).fix("name the month, or write YYYY-MM-DD")
	}
	return nil
}
