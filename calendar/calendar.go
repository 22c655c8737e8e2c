package calendar

import (
	"iter"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/engine"
	"github.com/periodgen/periodgen/runtime"
)

// A Calendar knows a rule file's holidays, opening hours and events. Generated
// code and package compiler make them; their fields are for those two alone.
// [All] and [Any] join them.
//
// A nil *Calendar is Date::Manip's default: open Monday to Friday from 08:00 to
// 17:00 in each time's own location, with no holidays or events. So is the zero
// Calendar.
type Calendar runtime.Calendar

func (c *Calendar) engine() *engine.Calendar { return (*engine.Calendar)(c).OrDefault() }

// A Holiday is a day off. Its Name may be empty.
type Holiday struct {
	Date Date
	Name string
}

// DateAt returns the date of t in the calendar's zone.
func (c *Calendar) DateAt(t time.Time) Date {
	if c == nil || c.Zone == nil {
		return DateOf(t)
	}
	instant := civil.Instant(t.Unix())
	if offset, ok := c.Zone.Lookup(instant); ok {
		return Date{instant.Wall(offset).Day()}
	}
	return dateOfDay(c.Zone.Wall(t).Day())
}

// IsBusinessDay reports whether d has opening hours and is not a holiday.
func (c *Calendar) IsBusinessDay(d Date) bool {
	days := c.engine().BusinessDays
	if member, ok := days.Peek(d.day); ok { // saves a call
		return member
	}
	return days.Has(d.day)
}

// IsHoliday reports whether d is a holiday, whatever day of the week it is.
func (c *Calendar) IsHoliday(d Date) bool { return c.engine().HolidayDays.Has(d.day) }

// Holidays yields the holidays in a range of dates, by date and then in the
// order of the rule file.
func (c *Calendar) Holidays(from, to Date) iter.Seq[Holiday] {
	return func(yield func(Holiday) bool) {
		c.engine().EachHoliday(max(from.day, civil.MinDay), to.day, func(d civil.Day, name string) bool {
			return yield(Holiday{Date{d}, name})
		})
	}
}

// AddBusinessDays returns the nth business day after d, or before it if n is
// negative. For 0 it returns d, business day or not.
func (c *Calendar) AddBusinessDays(d Date, n int) Date {
	return Date{(*engine.Calendar)(c).AddBusinessDays(d.day, n)}
}

// BusinessDaysBetween counts the business days in a range of dates. Swapping
// the arguments flips the sign. It is 0 if either is the zero Date.
func (c *Calendar) BusinessDaysBetween(from, to Date) int {
	if from.IsZero() || to.IsZero() {
		return 0
	}
	return c.engine().BusinessDays.Count(from.day, to.day)
}

// Roll returns d if it is a business day, and otherwise the one that the
// convention chooses.
func (c *Calendar) Roll(d Date, convention Convention) Date {
	if d.IsZero() || !convention.valid() {
		return Date{}
	}
	e := c.engine()
	if day, ok := e.Roll(d.day, e.Rules.RollMove(int(convention))); ok {
		return Date{day}
	}
	return Date{}
}
