package engine

import (
	"maps"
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
	Unusual int // how many years may be like no other, so that nothing remembered serves them
	// Ask asks about a stretch. Later calls profit from earlier ones, as later years of one question do.
	Ask func(from, to civil.Instant)
}

// lifetimes are the years in which each part of a rule is in force.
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

// An era is some years in which the same number of parts are in force.
type era struct {
	Range
	parts int
}

func (l lifetimes) eras() (eras []era) {
	changes := map[int]int{}
	for _, r := range l {
		changes[r.First]++
		changes[r.Last+1]--
	}
	years, parts := slices.Sorted(maps.Keys(changes)), 0
	for i, year := range years {
		if parts += changes[year]; parts > 0 {
			eras = append(eras, era{Range{year, years[i+1] - 1}, parts})
		}
	}
	return eras
}

// trial returns a trial of the years in which any part is in force. Of those with
// about the most parts, it takes the nearest to the preferred one for the busiest.
// If it can, it lets some years of that one's era pass first.
func (l lifetimes) trial(preferred, settle int, ask func(from, to civil.Instant)) Trial {
	const kindsInAZonesHistory = 100
	eras, most := l.eras(), 0
	t := Trial{Busiest: preferred, Unusual: kindsInAZonesHistory + len(eras), Ask: ask}
	for _, e := range eras {
		t.Years, most = t.Years+e.Last+1-e.First, max(most, e.parts)
	}
	nearest := math.MaxInt
	for _, e := range eras {
		year := min(max(preferred, e.First+min(settle, (e.Last-e.First)/2)), e.Last)
		if 10*e.parts > 9*most && abs(year-preferred) < nearest {
			t.Busiest, nearest = year, abs(year-preferred)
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

// TrialOfDays tries working out a calendar's holidays and hours, near a year.
func TrialOfDays(r *CalendarRules, year int) (Trial, bool) {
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
	t := lines.trial(year, 0, func(from, to civil.Instant) {
		r.planned().recent.Store(nil) // it may have gone ahead
		r.inBlocks(from.Wall(0).Day(), to.Wall(0).Day(), false, func(*almanac, civil.Day, civil.Day) {})
	})
	t.Unusual = 0 // an almanac remembers the years of each line by itself
	return t, true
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
	t := series.trial(present, 0, func(from, to civil.Instant) { c.count(from, to) })
	t.Years = min(t.Years, millennium)
	for i := range r.Series {
		t.Unusual += len(r.Series[i].Limits.Except)
	}
	return t, true
}

// TrialOfTimeline tries the search for the next change in the names under way, near a year.
func TrialOfTimeline(c *Calendar, year int) (Trial, bool) {
	if len(c.EventLines) == 0 {
		return Trial{}, false
	}
	var lines lifetimes
	for i := range c.EventLines {
		lines.addEvents(&c.EventLines[i])
	}
	lasting := slices.Clone(c.eventPeriods())
	const settle = 101 // long events leave gaps until they overlap, and the longest take a century
	return lines.trial(year, settle, func(from, to civil.Instant) {
		lasting = slices.DeleteFunc(lasting, func(p namedPeriod) bool {
			z, start, holds := p.Zone.For(time.Time{}), from, true
			if !p.holdsAt(z, from) { // the search for a start is never long
				start, holds = p.nextChange(z, from, to)
			}
			if !holds {
				return true
			}
			if _, ends := p.nextChange(z, start, to); ends {
				return true
			}
			p.surveyUntil(z, start, to, false) // a few strides may have done, but a long search goes on like this
			return false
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
	t := parts.trial(present, 0, func(from, to civil.Instant) { p.seconds(p.Zone.For(time.Time{}), from, to, math.MaxInt64) })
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
