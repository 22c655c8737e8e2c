package datetext

import (
	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/words"
)

// An element is one place in a phrase.
type element uint8

const (
	weekdayName element = iota
	monthName
	nth       // 3rd, third, three or last
	ordinal   // those but three, which before a unit would be a delta
	dayNumber // those but last, or 3
	bareCount // 3, in dialect 5 and straight after the word before
	edge      // the start or the end
	yearNumber
	direction // next, previous or this
	nearDay   // today, tomorrow
	dayWord
	weekWord
	nowWord
	lastWord
	businessWord // of "business day"
	businessDay  // as one word
	stepWord     // next or previous, but not last, which may be of the month

	// These take a unit and a direction in either order: "next week", "la
	// semaine prochaine". With a month or a year, "the" will do for "this".
	someWeek
	someMonth
	someYear
	someUnit

	optionalYear
)

// A phrase is a sequence of elements, between which fillers may stand.
type phrase struct {
	elements []element
	family   Family
	form     Form // Relative if pick says all
	pick     pick
}

// phrases are tried in order: "last Friday" is the previous one before it is
// the year's last.
var phrases = [...]phrase{
	{[]element{weekdayName}, Other, Relative, inWeek},
	{[]element{nowWord}, Special, Relative, sameDay},
	{[]element{nearDay}, Special, Relative, sameDay},
	{[]element{nearDay, weekWord}, Special, Relative, sameDay},
	{[]element{nowWord, weekWord}, Special, Relative, sameDay},
	{[]element{direction, weekdayName}, Other, Relative, nextWeekday},
	{[]element{weekdayName, direction}, Other, Relative, nextWeekday},
	{[]element{weekdayName, lastWord}, Other, Relative, nextWeekday},
	{[]element{weekdayName, weekWord}, Other, Relative, inWeek},
	{[]element{weekdayName, someWeek}, Other, Relative, inWeek},
	{[]element{someWeek, weekdayName}, Other, Relative, inWeek},
	{[]element{someUnit}, Other, Relative, sameDay},

	{[]element{nth, weekdayName, monthName, optionalYear}, Other, NthWeekday, sameDay},
	{[]element{nth, weekdayName, optionalYear}, Other, NthWeekday, sameDay},
	{[]element{ordinal, dayWord, monthName, optionalYear}, Other, MonthDay, sameDay},
	{[]element{ordinal, dayWord, yearNumber}, Other, YearDay, sameDay},
	{[]element{weekdayName, weekWord, dayNumber, optionalYear}, Other, WeekDate, sameDay},
	{[]element{weekdayName, ordinal, weekWord, optionalYear}, Other, WeekDate, sameDay},
	{[]element{dayNumber, monthName, optionalYear}, Other, MonthDay, sameDay},
	{[]element{monthName, dayNumber, optionalYear}, Other, MonthDay, sameDay},
	{[]element{yearNumber, monthName, dayNumber}, Other, MonthDay, sameDay},
	{[]element{yearNumber, dayNumber, monthName}, Other, MonthDay, sameDay},

	{[]element{nth, weekdayName, someMonth}, Other, NthWeekday, inMonth},
	{[]element{nth}, Other, MonthDay, inMonth},
	{[]element{nth, someMonth}, Other, MonthDay, inMonth},
	{[]element{ordinal, dayWord, someMonth}, Other, MonthDay, inMonth},
	{[]element{ordinal, dayWord, someYear}, Other, YearDay, inYear},
	{[]element{nth, weekdayName, someYear}, Other, NthWeekday, inYear},
	{[]element{nth, weekdayName, monthName, someYear}, Other, NthWeekday, inYear},
	{[]element{ordinal, dayWord, monthName, someYear}, Other, MonthDay, inYear},
	{[]element{dayNumber, monthName, someYear}, Other, MonthDay, inYear},
	{[]element{monthName, dayNumber, someYear}, Other, MonthDay, inYear},

	{[]element{weekdayName, bareCount, weekWord, optionalYear}, Other, WeekDate, sameDay},
	{[]element{bareCount, weekdayName, optionalYear}, Other, NthWeekday, sameDay},

	{[]element{edge, monthName, optionalYear}, Other, MonthDay, sameDay},
	{[]element{edge, monthName, someYear}, Other, MonthDay, inYear},
	{[]element{edge, someMonth}, Other, MonthDay, inMonth},
	{[]element{edge, someYear}, Other, YearDay, inYear},
	{[]element{edge, yearNumber}, Other, YearDay, sameDay},

	{[]element{stepWord, businessDay}, Other, Relative, nextBusinessDay},
	{[]element{businessDay, stepWord}, Other, Relative, nextBusinessDay},
	{[]element{stepWord, businessWord, dayWord}, Other, Relative, nextBusinessDay},
	{[]element{stepWord, dayWord, businessWord}, Other, Relative, nextBusinessDay},
	{[]element{dayWord, businessWord, stepWord}, Other, Relative, nextBusinessDay},
}

// phrase reads the forms that are made of words, such as "last Friday in May".
func (o *Options) phrase(text string, tokens []token, r *Parsed) (bool, *Error) {
	if tokens[0].is(words.IsEpoch) && o.allows(Special) {
		return readEpoch(text, tokens, r)
	}
	for i := range tokens {
		if g := tokens[i].gap; g&(gapPlus|gapColon) != 0 || g&(gapDash|gapSlash) != 0 && i == 0 {
			return false, nil
		}
	}
	present := presence{tokens: tokens}
	for i := range phrases {
		p := &phrases[i]
		if !present.hasAll(p.elements) {
			continue
		}
		var m match
		mayCheck := p.form == MonthDay || p.form == YearDay || p.family == Special
		if !o.allows(p.family) || !m.fit(p.elements, tokens, mayCheck) {
			continue
		}
		if len(p.elements) == 1 && p.elements[0] == nth && !isDayAlone(text, m.taken[nth]) {
			continue
		}
		if m.taken[bareCount] != nil && !o.Dialect5 {
			continue
		}
		if year := m.taken[yearNumber]; m.taken[edge] != nil && year != nil && year.digits < 4 && year.gap&gapQuote == 0 {
			continue // "end of July 4" and "end of July 14" are about a day
		}
		if (m.checked != nil || m.taken[weekdayName] != nil) && !o.allows(Weekdays) {
			continue
		}
		if day := m.taken[dayNumber]; p.form == MonthDay && day != nil && day.isPlain(1, 2) && !o.allows(Common) {
			continue
		}
		o.setPhrase(p, &m, r)
		if r.daySpan.isEmpty() {
			r.daySpan = tokens[0].to(tokens[len(tokens)-1].span)
		}
		return true, nil
	}
	return false, nil
}

// isDayAlone reports whether t makes a date by itself. "12th" and "12." do, but
// not "last", nor a bare number even where that can be an ordinal.
func isDayAlone(text string, t *token) bool {
	if t.isPlain(1, 2) {
		return byteAt(text, int(t.end)) == '.'
	}
	return t.digits > 0 || t.is(words.IsOrdinal|words.IsCardinal)
}

func (o *Options) setPhrase(p *phrase, m *match, r *Parsed) {
	r.Form, r.isEdge = p.form, m.taken[edge] != nil
	r.Given |= GaveMonth | GaveDay
	if p.form == MonthDay || p.form == YearDay {
		r.Day, r.daySpan = m.count()
	} else {
		r.Nth, r.daySpan = m.count()
	}
	if t := m.taken[monthName]; t != nil {
		r.Month = t.word.Month
	}
	if t := m.taken[yearNumber]; t != nil {
		o.setYear(r, int(t.value), int(t.digits))
	}
	if t := m.taken[weekdayName]; t != nil {
		r.Weekday = t.word.Weekday
	}
	if m.checked != nil {
		r.requireWeekday(*m.checked)
	}
	if p.form == Relative || p.pick != sameDay {
		r.setRelative(o.relativeOf(p, m))
		if m.taken[nowWord] != nil && !r.HasTime {
			r.Given |= gaveClock
		}
	} else if p.form == WeekDate && r.Nth == 0 && r.Year == 0 && o.Dialect5 { // no yearly rule can say week 0
		r.setRelative(relative{pick: inYear, form: WeekDate})
	}
}

func (o *Options) relativeOf(p *phrase, m *match) relative {
	how := relative{pick: p.pick, form: p.form, keepsClock: m.taken[nowWord] != nil}
	how.isOpen = len(p.elements) == 1 && (p.pick == inWeek || p.pick == inMonth)
	if m.unit != nil {
		*deltaField(&how.shift, m.unit.word.Unit) = m.steps()
	}
	if t := m.taken[nearDay]; t != nil {
		how.shift = calendar.Delta{Days: t.word.Days}
		how.keepsClock = o.Dialect5 && !(o.TodayIsMidnight && t.word.Days == 0)
	}
	if m.taken[weekWord] != nil {
		how.shift.Weeks = 1
	}
	if p.pick == nextWeekday {
		how.pick = [...]pick{previousWeekday, inWeek, nextWeekday}[m.steps()+1]
	}
	if p.pick == nextBusinessDay && m.steps() < 0 {
		how.pick = previousBusinessDay
	}
	return how
}
