package engine

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// A question has no way to fail, so no budget can stop one. This file lets the
// compiler try a rule's costliest questions on some years, and see what they take.
// Rules that are plainly cheap get no trial, so that they load no slower.

// A Trial is a question that may have to go through many years.
type Trial struct {
	Years   int // how many
	Busiest int // a year that is likely to cost most
	// Ask asks about a stretch. Later calls profit from earlier ones, as later years of one question do.
	Ask func(from, to civil.Instant)
}

// A lifetimes lists the years in which each part of a rule is in force.
type lifetimes []Range

func (l *lifetimes) add(first, last civil.Day, limits *Limits) {
	from, to := limits.Bounds()
	if first, last = max(first, from.Day()), min(last, to.Day()); first <= last {
		*l = append(*l, Range{first.Year(), last.Year()})
	}
}

func (l *lifetimes) addSeries(s *Series) {
	first, last := civil.MinDay, civil.MaxDay
	if s.Days != nil {
		first, last = s.Days.bounds()
	}
	if p := s.Step; p != nil && p.From != 0 {
		first = max(first, p.From.Day())
	}
	if p := s.Step; p != nil && p.Span != 0 {
		last = min(last, min(p.Base+civil.Wall(p.Span), civil.MaxWall).Day())
	}
	l.add(first, last, &s.Limits)
}

// trial returns a trial of the years in which any part is in force. The busiest
// is that with most parts, or of several the nearest to the present.
func (l lifetimes) trial(present int, ask func(from, to civil.Instant)) Trial {
	type change struct{ year, parts int }
	changes := []change{{present, 0}}
	for _, r := range l {
		changes = append(changes, change{r.First, 1}, change{r.Last + 1, -1})
	}
	slices.SortFunc(changes, func(a, b change) int { return cmp.Or(a.year-b.year, a.parts-b.parts) })
	t, parts, most := Trial{Busiest: present, Ask: ask}, 0, 0
	for i, c := range changes[:len(changes)-1] {
		if parts += c.parts; parts > 0 && changes[i+1].year > c.year {
			t.Years += changes[i+1].year - c.year
			if parts > most || parts == most && abs(c.year-present) < abs(t.Busiest-present) {
				t.Busiest, most = c.year, parts
			}
		}
	}
	return t
}

// A weight is roughly the most milliseconds that a part of a rule can take over all years.
const (
	yearlyWeight, dailyWeight = 1, 20 // of a rule's selection, and of each of its moves
	setWeight                 = 5     // of a set of days in a count
	stepWeight                = 250
	worthATrial               = 400
)

func weightOf(rules []DayRule) (weight int) {
	for i := range rules {
		for r := range rules[i].Parts {
			switch steps := 1 + len(r.Moves); {
			case r.Dates != nil || r.First != 0 && r.Last != 0 && r.Last-r.First < longestUnit:
			case r.System == nil && r.Months.Len() == 1 && len(r.MonthDays)+len(r.NthWeekdays) == 1 && r.Weekdays == 0:
				weight += steps * yearlyWeight
			case r.System != nil && r.Months.Len()+r.LeapMonths.Len() == 1 && len(r.MonthDays) == 1:
				weight += (steps + 2) * yearlyWeight
			default:
				weight += steps * dailyWeight
			}
		}
	}
	return weight
}

func (s *Days) weight() int {
	if source, ok := s.Source.(*RuleDays); ok {
		return weightOf(source.Rules)
	}
	return 0
}

// TrialOfDays tries working out a calendar's holidays and hours.
func TrialOfDays(r *CalendarRules, present int) (Trial, bool) {
	weight := 0
	r.eachLine(func(rules []DayRule, _ *Limits) { weight += weightOf(rules) })
	if weight < 2*worthATrial { // an almanac takes a fraction of what a weight allows
		return Trial{}, false
	}
	var lines lifetimes
	r.eachLine(func(rules []DayRule, limits *Limits) {
		for i := range rules {
			first, last := rules[i].bounds()
			lines.add(first, last, limits)
		}
	})
	return lines.trial(present, func(from, to civil.Instant) {
		r.planned().recent.Store(nil) // it may have gone ahead
		r.inBlocks(from.Wall(0).Day(), to.Wall(0).Day(), false, func(*almanac, civil.Day, civil.Day) {})
	}), true
}

func (r *CalendarRules) eachLine(visit func([]DayRule, *Limits)) {
	for i := range r.Holidays {
		visit(r.Holidays[i].Days, &r.Holidays[i].Limits)
	}
	for i := range r.Hours {
		visit(r.Hours[i].Days, &r.Hours[i].Limits)
	}
}

// TrialOfCount tries Count. A caller chooses how many years to count, and ordinary
// unions can take a few seconds over them all, so it is held to a millennium.
func TrialOfCount(r *Recurrence, present int) (Trial, bool) {
	const millennium = 1000
	weight := 0
	for i := range r.Series {
		s := &r.Series[i]
		if weight += setWeight; s.Step != nil || s.Moved != nil || s.During != nil {
			weight += stepWeight
		}
		if s.Moved != nil && s.Moved.Source.Step != nil || s.Step != nil && s.During != nil {
			weight += stepWeight
		}
		if s.Days != nil {
			weight += s.Days.weight()
		}
	}
	if weight < worthATrial {
		return Trial{}, false
	}
	var series lifetimes
	for i := range r.Series {
		series.addSeries(&r.Series[i])
	}
	c := counter{series: r.Series, zone: r.Zone.For(time.Time{})}
	t := series.trial(present, func(from, to civil.Instant) { c.count(from, to) })
	t.Years = min(t.Years, millennium)
	return t, true
}

// TrialOfTimeline tries the search for the next change in the names under way.
func TrialOfTimeline(c *Calendar, present int) (Trial, bool) {
	if len(c.EventLines) == 0 {
		return Trial{}, false
	}
	var lines lifetimes
	for i := range c.EventLines {
		lines.addEvents(&c.EventLines[i])
	}
	unchanged := slices.Clone(c.eventPeriods())
	return lines.trial(present, func(from, to civil.Instant) {
		unchanged = slices.DeleteFunc(unchanged, func(p namedPeriod) bool {
			_, changes := p.nextChange(p.Zone.For(time.Time{}), from, to)
			return changes
		})
	}), true
}

func (l *lifetimes) addEvents(line *EventLine) {
	for i := range line.Starts.Series {
		l.addSeries(&line.Starts.Series[i])
	}
}

// EventPeriods yields each name of a calendar's events, with the period in which it is under way.
func EventPeriods(c *Calendar, yield func(name string, p *Period)) {
	if len(c.EventLines) > 0 {
		for _, p := range c.eventPeriods() {
			yield(p.name, p.Period)
		}
	}
}

// TrialOfDuration tries Duration, which costs at least what NextChange does. Events
// need not repeat from year to year, and a caller chooses how many years to total,
// so a period that has any is held only to a century.
func TrialOfDuration(p *Period, present int) (Trial, bool) {
	const fewTerms, fewEachDay, century = 32, 4, 100
	var parts lifetimes
	var eventsEachDay float64
	weight := 0
	p.eachPart(func(p *Period) {
		for i := range p.Terms {
			parts = append(parts, p.Terms[i].years())
			for _, test := range p.Terms[i].Tests {
				for _, days := range test.Days {
					weight += days.weight()
				}
			}
		}
		for _, line := range p.Events {
			parts.addEvents(line)
			for i := range line.Starts.Series {
				eventsEachDay += line.Starts.Series[i].MostPerDay()
			}
		}
	})
	if len(parts) <= fewTerms && weight < worthATrial && eventsEachDay <= fewEachDay {
		return Trial{}, false
	}
	t := parts.trial(present, func(from, to civil.Instant) { p.seconds(p.Zone.For(time.Time{}), from, to, math.MaxInt64) })
	if eventsEachDay > 0 {
		t.Years = min(t.Years, century)
	}
	return t, true
}

// years returns years outside which the term never holds.
func (t *Term) years() Range {
	for _, test := range t.Tests {
		if test.Scale != ScaleYear || test.Not {
			continue
		}
		years := Range{civil.MaxYear, civil.MinYear}
		for _, r := range test.Ranges {
			years = Range{min(years.First, r.First, r.Last), max(years.Last, r.First, r.Last)}
		}
		if years.First >= 100 { // else they come again in each century
			return years
		}
	}
	return Range{civil.MinYear, civil.MaxYear}
}
