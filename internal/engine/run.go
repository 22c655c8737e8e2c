package engine

import (
	"cmp"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
)

// This file has the two ways in which a DayRule selects by other definitions.

// A Run is every day from each day that From yields through the first day from
// then on that To yields. Without To, it lasts so many Days.
type Run struct {
	From DayRule
	To   *DayRule
	Days int
}

// longestRun is how far a run looks for its end: a Hebrew leap year, with room to spare.
const longestRun = 400

// A HolidaySet is the days of the calendar's holidays that have any of the Names.
// With no names it is every holiday, substitute days included.
type HolidaySet struct {
	Names []string
	// Between selects instead each other day whose two neighbours are such days.
	Between bool
}

// Parts yields the rule and those that it is made of.
func (r *DayRule) Parts(yield func(*DayRule) bool) {
	r.eachPart(yield)
}

func (r *DayRule) eachPart(yield func(*DayRule) bool) bool {
	return yield(r) && (r.Run == nil || r.Run.From.eachPart(yield) && (r.Run.To == nil || r.Run.To.eachPart(yield)))
}

// needsCalendar reports whether the rule asks about business days or holidays.
func (r *DayRule) needsCalendar() bool {
	return !r.eachPart(func(part *DayRule) bool { return !part.Business && part.Holidays == nil && !UsesCalendar(part.Moves) })
}

// length returns the most days that the run can have.
func (r *Run) length() civil.Day { return civil.Day(cmp.Or(r.Days, longestRun)) }

// holidays appends the days of a HolidaySet from first to last.
func (s *sweep) holidays(days []batch, set *HolidaySet, first, last civil.Day) []batch {
	s.budget.Spend((1 + len(set.Names)) * wordsFor(last-first))
	switch business := s.business.(type) {
	case *member:
		return business.holidays(set).appendTo(days, first, last)
	case *Days:
		if business == nil {
			break
		}
		if source, ok := business.Source.(*CalendarDays); ok {
			source.Rules.inBlocks(first, last, true, func(a *almanac, from, to civil.Day) { days = a.whole().holidays(set).appendTo(days, from, to) })
		}
	}
	return days
}

// run appends the days of a Run from first to last.
func (s *sweep) run(days []batch, r *Run, first, last civil.Day) []batch {
	from := first - r.length() + 1
	var ends []civil.Day
	if r.To != nil {
		ends = s.list(days[len(days):], r.To, from, last+longestRun)
	}
	next := first // runs may overlap, and earlier days are done
	for _, start := range s.list(days[len(days):], &r.From, from, last) {
		end := start + r.length() - 1
		if r.To != nil {
			for len(ends) > 0 && ends[0] < start {
				ends = ends[1:]
			}
			if len(ends) == 0 || ends[0] > end {
				continue
			}
			end = ends[0]
		}
		end = min(end, last)
		for d := max(start, next); d <= end; d += wordDays {
			days = append(days, batch{d, batch{first: d}.span(d, end)})
		}
		next = max(next, end+1)
	}
	return days
}

// list returns the days from first to last that a rule yields, in order.
func (s *sweep) list(room []batch, r *DayRule, first, last civil.Day) []civil.Day {
	batches := s.yield(room, r, first, last)
	days := make([]civil.Day, 0, len(batches))
	for _, b := range batches {
		for d := range b.days {
			days = append(days, d)
		}
	}
	s.spend(len(days))
	slices.Sort(days)
	return days
}
