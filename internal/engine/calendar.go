package engine

import (
	"sync/atomic"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A Calendar is a calendar's rules with their sets of days, or a join of other
// calendars, whose Rules hold only settings.
type Calendar struct {
	Zone  *zone.Named
	Rules *CalendarRules

	BusinessDays *Days
	HolidayDays  *Days

	// Files of contract 1 spell these out. The engine derives what they say from Rules.
	HolidayTable HolidayTable
	Shifts       []Shift
	OpenDays     *Days
	LongestShift civil.Clock

	// The usual working day and week, which convert the fields of a business delta.
	UsualDay  civil.Clock
	UsualWeek int

	EventLines []EventLine

	derived atomic.Pointer[derived]
}

// The default week and day.
const (
	mondayToFriday               = EveryWeekday &^ (1<<time.Saturday | 1<<time.Sunday)
	defaultOpening, defaultClose = 8 * civil.Hour, 17 * civil.Hour
)

// defaultCalendar is Date::Manip's: Monday to Friday, 08:00 to 17:00, with no zone and no holidays.
var defaultCalendar = Calendar{
	Rules: &CalendarRules{
		Patterns: [][]ClockRange{nil, {{defaultOpening, defaultClose}}},
		Hours:    []HoursLine{{Days: []DayRule{{Weekdays: mondayToFriday}}, Pattern: 1}},
	},
	BusinessDays: &Days{Weekdays: mondayToFriday},
	HolidayDays:  &Days{},
	UsualDay:     defaultClose - defaultOpening,
	UsualWeek:    5,
}

// OrDefault returns c, or the default calendar if c is nil or zero.
func (c *Calendar) OrDefault() *Calendar {
	if c == nil || c.BusinessDays == nil {
		return &defaultCalendar
	}
	return c
}

// DefaultCalendarIn returns the default calendar in a zone, which may be nil.
func DefaultCalendarIn(z *zone.Named) *Calendar {
	d := &defaultCalendar
	return &Calendar{Zone: z, Rules: d.Rules, BusinessDays: d.BusinessDays, HolidayDays: d.HolidayDays, UsualDay: d.UsualDay, UsualWeek: d.UsualWeek}
}

// Forget drops what a calendar has derived. Call it before the calendar is
// shared, once its rules are complete.
func (c *Calendar) Forget() { c.derived.Store(nil) }

// EachHoliday calls yield for the holidays from one day up to another until it
// returns false.
func (c *Calendar) EachHoliday(from, to civil.Day, yield func(civil.Day, string) bool) {
	if d := c.derive(); d.join != nil {
		c.eachJoinedHoliday(from, to, yield)
	} else {
		d.holidays.each(c.Rules, from, to, yield)
	}
}

// EachBusinessDay calls yield for the business days from one day up to another
// until it returns false.
func (c *Calendar) EachBusinessDay(from, to civil.Day, yield func(civil.Day) bool) {
	c.BusinessDays.eachMember(from, to, yield)
}

func (s *Days) eachMember(from, to civil.Day, yield func(civil.Day) bool) {
	for ok := true; ok && from < to; from++ {
		from, ok = s.seek(from, to-1, forward)
		ok = ok && yield(from)
	}
}

// AddBusinessDays is that of calendar.Calendar, whose zero Date is day 0. It takes
// a nil or zero calendar too, so that the public method inlines and this is the only call.
func (c *Calendar) AddBusinessDays(d civil.Day, n int) civil.Day {
	if n == 0 || d == 0 {
		return d
	}
	if n > 0 {
		d, n = d+1, n-1
	}
	days := c.OrDefault().BusinessDays
	if v := days.window.Load(); v != nil {
		if i, ok := v.position(d, n); ok {
			return v.list.at(i)
		}
	}
	if found, ok := days.nthElsewhere(d, n); ok {
		return found
	}
	return 0
}

// Roll takes d to a business day by a Move of kind Roll, RollInMonth or Nearest.
// Unlike a move within a rule, it looks as far as it must.
func (c *Calendar) Roll(d civil.Day, m Move) (civil.Day, bool) {
	if c.BusinessDays.Has(d) {
		return d, true
	}
	preferred, hasPreferred := c.BusinessDays.Nth(d, min(m.N, 0))
	if m.Op == Roll {
		return preferred, hasPreferred
	}
	other, hasOther := c.BusinessDays.Nth(d, min(-m.N, 0))
	return m.Op.choose(d, preferred, other, hasPreferred, hasOther)
}

// RollMove returns the move for a valid calendar.Convention.
func (r *CalendarRules) RollMove(convention int) Move {
	nearest := Move{Op: Nearest, N: 1}
	if r.YesterdayFirst {
		nearest.N = -1
	}
	return [...]Move{{Op: Roll, N: 1}, {Op: Roll, N: -1}, {Op: RollInMonth, N: 1}, {Op: RollInMonth, N: -1}, nearest}[convention]
}
