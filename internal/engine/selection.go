package engine

import (
	"math"
	"slices"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// This file finds the days that a DayRule selects, before they move.

// selected appends the selected days from first to last, in order.
func (s *sweep) selected(days []batch, r *DayRule, first, last civil.Day) []batch {
	switch {
	case first > last:
	case r.Dates != nil:
		i, _ := slices.BinarySearch(r.Dates, first)
		for ; i < len(r.Dates) && r.Dates[i] <= last; i++ {
			days = append(days, batch{r.Dates[i], 1})
		}
	case r.Run != nil:
		return s.run(days, r.Run, first, last)
	case r.Holidays != nil:
		return s.holidays(days, r.Holidays, first, last)
	case r.System != nil:
		return s.selectedInSystem(days, r, first, last)
	default:
		return s.selectedByTests(days, r, first, last)
	}
	return days
}

// monthCost is the work of testing a month's days, in the units of package work.
const monthCost = 3

func (s *sweep) selectedByTests(days []batch, r *DayRule, first, last civil.Day) []batch {
	var room [mostMonths]batch
	own := len(days)
	visit := func(start, end civil.Day) {
		s.spend(monthCost * (1 + int(end-start)/32))
		for _, b := range s.selectIn(room[:0], r, start, end) {
			if start < first || end > last {
				b.bits &= b.span(first, last)
			}
			days = appendBatch(days, own, b)
		}
	}
	switch strides := r.StrideMonths != 0 || r.StrideDays != 0; {
	case !strides && (r.Unit == EachMonth || r.Positions == nil && r.NthWeekdays == nil): // the unit makes no difference
		months := r.Months
		if months == 0 {
			months = Through(1, 12)
		}
		for year, month, _ := first.Date(); ; month++ { // straight to the next month that passes
			if months>>month == 0 {
				year, month = year+1, time.January
			}
			month += time.Month((months >> month).lowest())
			start := civil.DayOf(year, month, 1)
			if start > last {
				break
			}
			visit(start, start+civil.Day(civil.DaysInMonth(year, month)-1))
		}
	case !strides:
		for d := first; d <= last; {
			start, end := r.UnitAround(d)
			visit(start, end)
			d = end + 1
		}
	case r.Unit == EachDay && r.StrideMonths == 0 && !r.hasTests():
		step := civil.Day(r.StrideDays)
		s.spend(int((last - first) / step / 2))
		for d := first + civil.FloorMod(r.Base-first, step); d <= last; d += step {
			days = appendDay(days, own, d)
		}
	default:
		// Uneven months put a cycle at most a few days from its mean position.
		const drift = 8
		start, _ := r.UnitAround(first)
		for k := int(math.Floor(float64(start-drift-r.Base) / meanDays(r.StrideMonths, r.StrideDays))); ; k++ {
			anchor, exists := stride(r.Base, k, r.StrideMonths, r.StrideDays)
			start, end := r.UnitAround(anchor)
			if s.spend(monthCost); start > last {
				break
			}
			if exists && end >= first {
				visit(start, end)
			}
		}
	}
	return days
}

func (r *DayRule) hasTests() bool {
	return r.Months != 0 || r.WeekNumbers != nil || r.YearDays != nil || r.MonthDays != nil ||
		r.Weekdays != 0 || r.NthWeekdays != nil || r.Business || r.Positions != nil
}

// mostMonths is how many months a unit can touch: a year of 53 weeks, 14.
const mostMonths = 14

// selectIn returns, in room and in order, the selected days of the unit from start to end.
func (s *sweep) selectIn(room []batch, r *DayRule, start, end civil.Day) []batch {
	year, month, day := start.Date()
	for monthStart := start - civil.Day(day-1); monthStart <= end; {
		length := civil.DaysInMonth(year, month)
		if r.Months == 0 || r.Months.Has(int(month)) {
			b := batch{monthStart, Through(int(max(start-monthStart, 0)), min(int(end-monthStart), length-1))}
			if b.bits &= r.monthDays(length) & r.weekdays(monthStart, length, start, end); r.Business && b.bits != 0 {
				b.bits &= s.business.at(monthStart)
			}
			if r.YearDays != nil || r.WeekNumbers != nil {
				s.spend(b.bits.Len() * (1 + 2*min(len(r.WeekNumbers), 1) + (len(r.YearDays)+len(r.WeekNumbers))/16))
				for d := range b.days {
					if !r.passesYearTests(d, year) {
						b.bits &^= 1 << (d - monthStart)
					}
				}
			}
			room = append(room, b)
		}
		monthStart += civil.Day(length)
		if month++; month > time.December {
			year, month = year+1, time.January
		}
	}
	s.keepPositions(r, room)
	return room
}

// keepPositions drops those of a unit's passing days that Positions do not name.
func (s *sweep) keepPositions(r *DayRule, unit []batch) {
	if r.Positions == nil {
		return
	}
	s.spend(len(unit) * (2 + len(r.Positions)/2))
	total := 0
	for _, b := range unit {
		total += b.bits.Len()
	}
	before := 0
	for i, b := range unit {
		var kept Set
		for _, p := range r.Positions {
			if from, to := max(fromStart(p.First, total)-before, 1), min(fromStart(p.Last, total)-before, b.bits.Len()); from <= to {
				kept |= Through(b.bits.nth(from-1), b.bits.nth(to-1))
			}
		}
		unit[i].bits, before = b.bits&kept, before+b.bits.Len()
	}
}

// fromStart turns a position that may count from the end into one that does not.
func fromStart(n, length int) int {
	if n < 0 {
		return n + length + 1
	}
	return n
}

// listed reports whether list names position n of length, from either end.
func listed(list []int, n, length int) bool {
	return slices.Contains(list, n) || slices.Contains(list, n-length-1)
}

// monthDays returns the days of a month that pass MonthDays; bit 0 is the 1st.
func (r *DayRule) monthDays(length int) Set {
	if r.MonthDays == nil {
		return ^Set(0)
	}
	var passing Set
	for _, n := range r.MonthDays {
		if n = fromStart(n, length); n > 0 {
			passing |= 1 << (n - 1)
		}
	}
	return passing
}

// weekdays is monthDays for Weekdays and NthWeekdays.
func (r *DayRule) weekdays(monthStart civil.Day, length int, start, end civil.Day) Set {
	if r.Weekdays == 0 && r.NthWeekdays == nil {
		return ^Set(0)
	}
	if r.Months != 0 {
		start, end = monthStart, monthStart+civil.Day(length-1)
	}
	passing := r.Weekdays.weekdaysFrom(monthStart)
	for _, nth := range r.NthWeekdays {
		if d, ok := civil.NthWeekday(start, end, nth.N, nth.Weekday); ok && d >= monthStart {
			passing |= 1 << (d - monthStart)
		}
	}
	return passing
}

func (r *DayRule) passesYearTests(d civil.Day, year int) bool {
	if r.YearDays != nil && !listed(r.YearDays, int(d-civil.YearStart(year))+1, civil.DaysInYear(year)) {
		return false
	}
	if r.WeekNumbers == nil {
		return true
	}
	weekYear, week := r.Weeks.Of(d)
	return listed(r.WeekNumbers, week, r.Weeks.In(weekYear))
}
