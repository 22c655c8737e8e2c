package engine

import (
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/system"
)

// A Unit is the stretch of days within which a DayRule selects.
type Unit uint8

// The units.
const (
	EachMonth Unit = iota
	EachDay
	EachWeek
	EachQuarter
	EachYear
	EachWeekYear // from the start of week 1 to the end of the last week
)

// A DayRule yields days in three steps. It visits a sequence of units, selects
// the days of each that pass all its tests, and moves each selected day.
type DayRule struct {
	Unit  Unit
	Weeks civil.Weeks // how weeks are cut and numbered

	// With a stride, cycle k is the unit that holds Base plus k strides.
	// Without one, every unit is visited.
	Base                     civil.Day
	StrideMonths, StrideDays int

	// In the lists, negative numbers count from the end.
	Months      Set
	WeekNumbers []int
	YearDays    []int
	MonthDays   []int
	Weekdays    Set          // a day passes if it is one of these or of NthWeekdays
	NthWeekdays []NthWeekday // counted in the month if Months is set, else in the unit
	Business    bool
	Positions   []Range // which of the unit's passing days to keep

	// With a System, years and months are that calendar's.
	System     system.System
	LeapMonths Set // like Months, for the leap months that follow these
	Skip       Skip

	Dates []civil.Day // if set, the selected days themselves, in order
	// Either of these also takes the place of the tests.
	Run      *Run
	Holidays *HolidaySet

	First, Last civil.Day // bounds on the selected days, before they move
	Moves       []Move
}

// An NthWeekday is, for example, the third Monday, or with N of -1 the last.
type NthWeekday struct {
	N       int
	Weekday time.Weekday
}

// longestUnit is the length of a year of 53 weeks.
const longestUnit = 371

// UnitAround returns the first and last day of the unit that holds d.
func (r *DayRule) UnitAround(d civil.Day) (first, last civil.Day) {
	switch r.Unit {
	case EachDay:
		return d, d
	case EachWeek:
		first = d.OnOrBefore(r.Weeks.First)
		return first, first + 6
	case EachWeekYear:
		year, _ := r.Weeks.Of(d)
		return r.Weeks.Start(year), r.Weeks.Start(year+1) - 1
	}
	months := time.Month(1)
	switch r.Unit {
	case EachQuarter:
		months = 3
	case EachYear:
		months = 12
	}
	year, month, _ := d.Date()
	month -= (month - 1) % months
	return civil.DayOf(year, month, 1), civil.DayOf(year, month+months, 0)
}

// stride returns base plus k times the given months and days. Going back, it
// returns the day from which adding them leads to base; where a short month
// means that there is none, it returns a day close by and false.
func stride(base civil.Day, k, months, days int) (civil.Day, bool) {
	if months == 0 {
		return base + civil.Day(k*days), true
	}
	if k >= 0 {
		return base.AddMonths(k*months) + civil.Day(k*days), true
	}
	// Where two days lead to base, Date::Manip takes this one.
	if d := base.AddMonths(k*months) + civil.Day(k*days); d.AddMonths(-k*months)-civil.Day(k*days) == base {
		return d, true
	}
	base += civil.Day(k * days)
	d := base.AddMonths(k * months)
	return d, d.MonthDay() == base.MonthDay()
}

// meanDays returns the mean length of a stride.
func meanDays(months, days int) float64 { return float64(months)*365.2425/12 + float64(days) }
