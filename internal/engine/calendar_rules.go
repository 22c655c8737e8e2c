package engine

import (
	"slices"
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// CalendarRules define which days are holidays and what hours the others have.
type CalendarRules struct {
	// Patterns are the distinct opening hours of a day; number 0 is closed.
	// A range may run past 24:00.
	Patterns [][]ClockRange
	Hours    []HoursLine
	Holidays []HolidayLine

	YesterdayFirst bool // the earlier of two equally near business days is the nearest

	KnownUntil civil.Day // the last day whose holidays are known; zero if there is no end

	meter
	plan atomic.Pointer[almanacPlan]
}

// A ClockRange is a half-open range of clock times.
type ClockRange struct {
	From, To civil.Clock
}

// An HoursLine gives some days a pattern of hours.
type HoursLine struct {
	Kind    HoursKind
	Days    []DayRule
	Limits  Limits
	Pattern int
	Member  int // as in a HolidayLine
}

// HoursKind says how an HoursLine combines with the others.
type HoursKind uint8

// The kinds of HoursLine.
const (
	WeeklyHours  HoursKind = iota // applied first
	DatedHours                    // may open a closed day
	YearlyHours                   // changes only a day that is open
	MakeUpHours                   // changes only a day that is closed
	HolidayHours                  // opens a holiday, which is still no business day
)

// A HolidayLine is one definition of a holiday.
type HolidayLine struct {
	Name   string
	Days   []DayRule
	Limits Limits
	// Of the lines that share a Group other than 0, only the first that yields a
	// day from a given year counts for that year.
	Group int
	// Moved takes the holiday away from a day on which it falls badly. Its Name is not used.
	Moved      *Substitute
	Substitute *Substitute
	// Member is 0, or numbers from 1 the calendar that the line is from, where
	// several are joined. A member does not see the lines of the others. A day is
	// open if it is in all, with the hours of the last.
	Member int
}

// A Substitute is a second day off for a holiday that falls badly.
type Substitute struct {
	Name string
	Move Move // from the holiday to a day other than itself

	IfNotWorked bool // its weekday is not worked
	IfWeekdays  Set
	IfShared    bool // another holiday has the same date

	Else *Substitute // applies if none of those holds; its Name is not used
}

// A HolidayDay is one day off. Line is twice the position of its HolidayLine,
// plus one for a substitute.
type HolidayDay struct {
	Day  civil.Day
	Line int32
}

// Name returns the name of a HolidayDay's line.
func (r *CalendarRules) Name(line int32) string {
	if line%2 == 1 {
		return r.Holidays[line/2].Substitute.Name
	}
	return r.Holidays[line/2].Name
}

// OpensOnHolidays reports whether any holiday may have hours.
func (r *CalendarRules) OpensOnHolidays() bool {
	return slices.ContainsFunc(r.Hours, func(l HoursLine) bool { return l.Kind == HolidayHours && l.Pattern != 0 })
}

// Spill returns how far a pattern's hours run into the next day.
func (r *CalendarRules) Spill(pattern int) civil.Clock {
	ranges := r.Patterns[pattern]
	if len(ranges) == 0 {
		return 0
	}
	return max(ranges[len(ranges)-1].To-civil.FullDay, 0)
}

// CalendarDays is the Source of one of a calendar's sets of days.
type CalendarDays struct {
	Rules *CalendarRules
	Kind  DayKind

	// For ShiftDays.
	Pattern int
	Spill   civil.Clock
}

// DayKind chooses the days of CalendarDays.
type DayKind uint8

// The kinds of day.
const (
	BusinessDays DayKind = iota
	HolidayDays
	OpenDays  // business days, and days that the hours of one run into
	ShiftDays // days with the given Pattern into which the day before runs until Spill
)

func (s *CalendarDays) fill(first civil.Day, bits []Set) {
	s.Rules.inBlocks(first, first+civil.Day(len(bits)*wordDays)-1, false, func(a *almanac, from, to civil.Day) {
		for d := from; d <= to; d += wordDays {
			bits[(d-first)/wordDays] = s.at(a, d)
		}
	})
}

// at returns the members among the 64 days from d on.
func (s *CalendarDays) at(a *almanac, d civil.Day) Set {
	switch s.Kind {
	case BusinessDays:
		return a.whole().at(d)
	case HolidayDays:
		return a.whole().off.at(d)
	case OpenDays:
		return a.whole().withHours(d) | a.withPattern(d-1, func(p int) bool { return s.Rules.Spill(p) > 0 })
	}
	return a.withPattern(d, func(p int) bool { return p == s.Pattern }) & a.withPattern(d-1, func(p int) bool { return s.Rules.Spill(p) == s.Spill })
}
