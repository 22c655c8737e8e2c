package engine

import (
	"cmp"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/system"
)

// This file is all that the engine knows of calendar systems: it selects the days
// of a DayRule that has one. Its years and months are then the system's, and a
// stride of twelve months over years is one year, however many months that has.

// Skip says what becomes of a date that a year lacks, such as the 30th of a short
// month or a day of a leap month. It is the SKIP of RFC 7529.
type Skip uint8

// The kinds of Skip.
const (
	SkipOmit     Skip = iota
	SkipBackward      // to the month or day before
	SkipForward       // to the month or day after
)

// Name implements Enum.
func (s Skip) Name() string {
	return map[Skip]string{SkipOmit: "SkipOmit", SkipBackward: "SkipBackward", SkipForward: "SkipForward"}[s]
}

// KnownUntil returns the last day for which the rules' systems have dates, or 0
// if they have them for as long as the rules and limits run.
func KnownUntil(rules []DayRule, limits Limits) (until civil.Day) {
	_, end := limits.Bounds()
	for i := range rules {
		for part := range rules[i].Parts {
			if part.System == nil {
				continue
			}
			if _, last := system.Span(part.System); last < min(end.Day(), cmp.Or(rules[i].Last, civil.MaxDay)) {
				until = min(cmp.Or(until, last), last)
			}
		}
	}
	return until
}

// A systemWalk goes through a system's months, and gathers a rule's days one
// cycle at a time. A cycle is a unit that the rule visits.
type systemWalk struct {
	*DayRule
	sweep       *sweep
	first, last civil.Day
	selected    []batch

	baseUnit, stride int
	unit             int // the one that days are from
	days             []civil.Day
}

// selectedInSystem is selected for a rule that has a System.
func (s *sweep) selectedInSystem(days []batch, r *DayRule, first, last civil.Day) []batch {
	const searchCost, yearCost = 50, 15
	s.spend(searchCost)
	w := systemWalk{DayRule: r, sweep: s, first: first, last: last, selected: days, stride: 1}
	if r.StrideMonths != 0 || r.StrideDays != 0 {
		w.countFromBase()
	}
	// A week can straddle two years, and Skip can take a date into the next month.
	const margin = 2 * 31
	_, lastYear := r.System.Years()
	year := system.YearNear(r.System, first-margin)
	for ; year.Start <= last+margin; year = r.System.Year(year.Number + 1) {
		s.spend(yearCost)
		w.visitYear(&year)
		if year.Number == lastYear {
			break
		}
	}
	w.finishUnit()
	return w.selected
}

func (w *systemWalk) countFromBase() {
	year := system.YearNear(w.System, w.Base)
	position, _ := year.MonthOf(w.Base)
	w.baseUnit = w.unitOf(&year, position, w.Base)
	switch w.Unit {
	case EachDay:
		w.stride = w.StrideDays
	case EachWeek:
		w.stride = w.StrideDays / 7
	case EachMonth:
		w.stride = w.StrideMonths
	default:
		w.stride = w.StrideMonths / 12
	}
}

// unitOf numbers the unit of a day that the month at some position of a year gives.
func (w *systemWalk) unitOf(year *system.Year, position int, d civil.Day) int {
	switch w.Unit {
	case EachDay:
		return int(d)
	case EachWeek:
		return int(civil.FloorDiv(d.OnOrBefore(w.Weeks.First), 7))
	case EachMonth:
		return year.MonthsBefore + position
	}
	return year.Number
}

func (w *systemWalk) visitYear(year *system.Year) {
	for position, month := range year.Months {
		named := w.Months
		if month.Leap {
			named = w.LeapMonths
		}
		if w.Months|w.LeapMonths == 0 || named.Has(month.Number) {
			w.visitMonth(year, position, month)
		}
		if w.Unit != EachYear || !w.LeapMonths.Has(month.Number) || year.Leap == month.Number {
			continue
		}
		// The leap month that would come next is missing.
		switch w.Skip {
		case SkipBackward:
			w.visitMonth(year, position, month)
		case SkipForward:
			next := system.YearNear(w.System, month.End())
			if _, after := next.MonthOf(month.End()); after.Start == month.End() {
				w.visitMonth(year, position, after)
			}
		}
	}
}

func (w *systemWalk) visitMonth(year *system.Year, position int, month system.Month) {
	for passing := w.monthDays(month.Length) & Through(0, month.Length-1); passing != 0; passing &= passing - 1 {
		w.visitDay(year, position, month, month.Start+civil.Day(passing.lowest()))
	}
	if w.Skip == SkipOmit || w.Unit == EachDay || w.Unit == EachWeek { // there, MonthDays only tests days that exist
		return
	}
	for _, n := range w.MonthDays {
		if abs(n) <= month.Length {
			continue
		}
		after := month.End() // the day after the missing one
		if n < 0 {
			after = month.Start
		}
		if w.Skip == SkipBackward {
			after--
		}
		w.visitDay(year, position, month, after)
	}
}

func (w *systemWalk) visitDay(year *system.Year, position int, month system.Month, d civil.Day) {
	w.sweep.spend(2)
	unit := w.unitOf(year, position, d)
	if (unit-w.baseUnit)%w.stride != 0 || !w.passesWeekdays(year, month, d) || w.Business && !w.sweep.business.Has(d) ||
		w.YearDays != nil && !listed(w.YearDays, int(d-year.Start)+1, int(year.End()-year.Start)) ||
		w.WeekNumbers != nil && !w.passesWeekNumbers(year, d) {
		return
	}
	if unit != w.unit {
		w.finishUnit()
	}
	w.unit, w.days = unit, append(w.days, d)
}

func (w *systemWalk) passesWeekdays(year *system.Year, month system.Month, d civil.Day) bool {
	if w.Weekdays == 0 && w.NthWeekdays == nil || w.Weekdays.hasWeekday(d.Weekday()) {
		return true
	}
	start, end := month.Start, month.End()
	if w.Unit == EachYear && w.Months|w.LeapMonths == 0 {
		start, end = year.Start, year.End()
	}
	return slices.ContainsFunc(w.NthWeekdays, func(nth NthWeekday) bool {
		found, ok := civil.NthWeekday(start, end-1, nth.N, nth.Weekday)
		return ok && found == d
	})
}

// passesWeekNumbers gives a week to the year that holds its fourth day.
func (w *systemWalk) passesWeekNumbers(year *system.Year, d civil.Day) bool {
	middle := d.OnOrBefore(w.Weeks.First) + 3
	if middle < year.Start || middle >= year.End() {
		year = new(system.YearNear(w.System, middle))
	}
	week := int(middle-year.Start)/7 + 1
	return listed(w.WeekNumbers, week, week+int(year.End()-1-middle)/7)
}

func (w *systemWalk) finishUnit() {
	slices.Sort(w.days)
	own := len(w.selected)
	for _, d := range w.days {
		w.selected = appendDay(w.selected, own, d)
	}
	unit := w.selected[own:]
	w.sweep.keepPositions(w.DayRule, unit)
	for i, b := range unit {
		unit[i].bits &= b.span(w.first, w.last)
	}
	w.days = w.days[:0]
}
