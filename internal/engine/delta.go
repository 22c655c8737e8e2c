package engine

import (
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A Delta has the fields of calendar.Delta, and adds as that does.
type Delta struct {
	Years, Months, Weeks, Days, Hours, Minutes, Seconds int
	Business                                            bool
}

func (d *Delta) months() int64 { return 12*int64(d.Years) + int64(d.Months) }

// clockDays returns the days that d moves on the wall clock, whether or not they are worked.
func (d *Delta) clockDays() int64 {
	if d.Business {
		return 7 * int64(d.Weeks)
	}
	return 7*int64(d.Weeks) + int64(d.Days)
}

func (d *Delta) seconds() int64 {
	return int64(d.Hours)*int64(civil.Hour) + int64(d.Minutes)*int64(civil.Minute) + int64(d.Seconds)
}

// cost returns the work of adding d.
func (d *Delta) cost() int {
	switch {
	case d.Business:
		return 12
	case d.months() != 0 || d.clockDays() != 0:
		return 5
	}
	return 1
}

// reach bounds how far d moves a time, if it is no business delta.
func (d *Delta) reach() civil.Instant {
	reach := (31*abs(d.months())+abs(d.clockDays()))*civil.SecondsPerDay + abs(d.seconds())
	if d.months() != 0 || d.clockDays() != 0 {
		reach += farFromChange
	}
	return civil.Instant(reach)
}

// The results of a sum that leaves the years 1 to 9999, or runs out of working time.
const (
	tooEarly = civil.MinInstant - 1
	tooLate  = civil.MaxInstant + 1
)

func outOfRange(backwards bool) civil.Instant {
	if backwards {
		return tooEarly
	}
	return tooLate
}

// Advance moves t by months and days on z's clock, and then by elapsed seconds.
// It fails if t or the result is outside the years 1 to 9999, and then returns
// an instant beyond that end.
func Advance(z zone.Zone, t civil.Instant, months, days, seconds int64) (civil.Instant, bool) {
	switch {
	case !inYears(z, t):
		return outOfRange(t < 0), false
	case abs(months) > 12*civil.MaxYear:
		return outOfRange(months < 0), false
	case abs(days) > int64(civil.MaxDay):
		return outOfRange(days < 0), false
	}
	if t = z.Add(t, int(months), int(days)) + civil.Instant(seconds); !inYears(z, t) {
		return outOfRange(t < 0), false
	}
	return t, true
}

// nearEndOfTime reports whether in some zone t may be outside the years 1 to 9999.
func nearEndOfTime(t civil.Instant) bool {
	const margin = 2 * civil.MaxOffset
	return t < civil.MinInstant+margin || t > civil.MaxInstant-margin
}

func inYears(z zone.Zone, t civil.Instant) bool {
	return !nearEndOfTime(t) || t == inLedger(t) && z.Wall(t).Valid()
}

// addDelta returns the instant d after t, or tooEarly or tooLate. Only a business
// delta needs a calendar, and keeps that calendar's clocks in place of z's.
func (c *Calendar) addDelta(z zone.Zone, t civil.Instant, d *Delta) civil.Instant {
	if !d.Business {
		t, _ = Advance(z, t, d.months(), d.clockDays(), d.seconds())
		return t
	}
	z = ownOr(c.Zone, z)
	t, ok := Advance(z, t, d.months(), d.clockDays(), 0)
	if !ok {
		return t
	}
	if t, _, ok = c.AddWorkingTime(z, t, d.Days, d.seconds()); !ok {
		return outOfRange(d.Days < 0 || d.Days == 0 && d.seconds() < 0)
	}
	return t
}

// AddWorkingTime adds business days and then open seconds to t. It also returns
// the instants from which it counted each: at one that is closed, a fraction of a second is lost.
func (c *Calendar) AddWorkingTime(z zone.Zone, t civil.Instant, days int, seconds int64) (sum civil.Instant, countedFrom [2]civil.Instant, ok bool) {
	countedFrom[0] = t
	if usual := c.usualWeek(); usual.even {
		seconds += int64(days) * int64(usual.day)
	} else if days != 0 {
		if t, ok = c.addWorkingDays(z, t, days); !ok {
			return 0, countedFrom, false
		}
	}
	countedFrom[1] = t
	sum, ok = c.AddOpenSeconds(z, t, seconds)
	return sum, countedFrom, ok
}

// firstOpen returns the first open instant from t on, and the day that it belongs to.
func (c *Calendar) firstOpen(z zone.Zone, t civil.Instant) (civil.Instant, civil.Day, bool) {
	t, ok := c.AddOpenSeconds(z, t, 0)
	if !ok {
		return 0, 0, false
	}
	return t, c.tradingDay(z, t), true
}

// addWorkingDays moves t to the next opening, and then to the same clock time n
// business days on. The calendar may be closed then.
func (c *Calendar) addWorkingDays(z zone.Zone, t civil.Instant, n int) (civil.Instant, bool) {
	t, from, ok := c.firstOpen(z, t)
	if !ok || n == 0 {
		return t, ok
	}
	to := c.AddBusinessDays(from, n)
	if to == 0 {
		return 0, false
	}
	return z.Add(t, 0, int(to-from)), true
}

// WorkingDaysBetween returns the most business days that can be added to start
// without passing end, and the open seconds that are left.
func (c *Calendar) WorkingDaysBetween(z zone.Zone, start, end civil.Instant) (days int, seconds int64, ok bool) {
	_, first, startOpens := c.firstOpen(z, start)
	_, last, endOpens := c.firstOpen(z, end)
	if !startOpens || !endOpens {
		return 0, 0, false
	}
	for days = c.BusinessDays.Count(first, last); ; {
		reached, ok := c.addWorkingDays(z, start, days)
		if !ok {
			return 0, 0, false
		}
		switch seconds = c.OpenSeconds(z, reached, end); {
		case days > 0 && seconds < 0:
			days--
		case days < 0 && seconds > 0:
			days++
		default:
			return days, seconds, true
		}
	}
}
