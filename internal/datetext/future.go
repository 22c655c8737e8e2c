package datetext

import (
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
)

// maxCycles is the longest wait for any date: 40 years for a fifth Monday in
// February, across a century that is no leap year.
const maxCycles = 40

// cycle returns the time after which a date that is left open comes again, or
// zeros if the text fixes it.
func (r *Parsed) cycle() (months, days int) {
	switch r.Form {
	case NoDay:
		if r.clockFrom == 0 && r.date == 0 {
			return 0, 1
		}
	case Relative:
		if r.relative.isOpen && r.relative.pick == inWeek {
			return 0, 7
		} else if r.relative.isOpen {
			return 1, 0
		}
	case MonthDay, YearDay, NthWeekday, WeekDate, Named:
		if r.Year == 0 {
			return 12, 0
		}
	}
	return 0, 0
}

// resolveAhead is resolve for Future: it reads a date that is left open as if
// today were in each cycle in turn, until that gives a time after now.
func (o *Options) resolveAhead(text string, r *Parsed) (time.Time, *Error) {
	months, days := r.cycle()
	if months == 0 && days == 0 {
		return o.resolve(text, r)
	}
	now := o.now()
	today, fault := civil.WallOf(now).Day(), r.daySpan.errorf("this date does not come again").fix("add a year")
	if !today.Valid() {
		return time.Time{}, outOfRange(r.daySpan)
	}
	then := *o
	// In a zone that the text names, it can still be the cycle before.
	for n := -1; n <= maxCycles; n++ {
		day, trial := today.AddMonths(n*months)+civil.Day(n*days), *r
		year, month, monthDay := day.Date()
		then.Now = time.Date(year, month, monthDay, now.Hour(), now.Minute(), now.Second(), now.Nanosecond(), now.Location())
		if civil.WallOf(then.Now).Day() != day { // a clock change skips that time
			then.Now = calendar.NewDate(year, month, monthDay).Start(now.Location())
		}
		if r.Form == Named {
			if trial.date = o.findHoliday(r.daySpan.of(plain(text)), year); trial.date == 0 {
				continue
			}
		}
		// "Friday 13th" waits for a Friday. In "Friday, March 3" the wait could
		// be eleven years, so there a wrong weekday is a slip.
		isSlip := months == 12
		trial.HasWeekday = r.HasWeekday && !isSlip
		t, err := then.resolve(text, &trial)
		if err == nil && t.After(now) {
			found, _ := then.day(&trial, then.Now)
			return t, r.checkWeekday(found)
		}
	}
	return time.Time{}, fault
}
