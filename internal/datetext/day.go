package datetext

import (
	"fmt"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// DayIn returns the day that r names in a year, and whether there is one. It is
// for MonthDay, YearDay, NthWeekday and WeekDate, and ignores r.Year and HasWeekday.
func (o *Options) DayIn(r *Parsed, year int) (civil.Day, bool) {
	return o.dayOf(r, r.Form, year, r.Month)
}

func (o *Options) dayOf(r *Parsed, form Form, year int, month time.Month) (civil.Day, bool) {
	if form == MonthDay {
		if r.Day == -1 {
			return civil.DayOf(year, month+1, 0), true
		}
		return civil.CheckedDay(year, month, r.Day)
	}
	first, last := civil.YearStart(year), civil.YearStart(year+1)-1
	switch {
	case form == YearDay && r.Day == -1:
		return last, true
	case form == YearDay:
		return first + civil.Day(r.Day-1), r.Day >= 1 && r.Day <= civil.DaysInYear(year)
	case form == WeekDate && r.Nth == 0 && o.Dialect5: // the week before week 1
		return (o.weeks().Start(year) - 7).OnOrAfter(r.Weekday), true
	case form == WeekDate:
		first, last = o.weeks().Start(year), o.weeks().Start(year+1)-1
	case month != 0:
		first, last = civil.DayOf(year, month, 1), civil.DayOf(year, month+1, 0)
	}
	return civil.NthWeekday(first, last, r.Nth, r.Weekday)
}

// check rejects a reading that can never be a date. If it has a year, check
// also fixes its day.
func (o *Options) check(text string, r *Parsed) *Error {
	form := r.Form
	if form == Relative {
		form = r.relative.form
	}
	switch {
	case form == NoDay || form > WeekDate:
		return nil
	case form == MonthDay && r.Form != Relative && (r.Month < 1 || r.Month > 12):
		return notMonth(int(r.Month), r.daySpan)
	case form == WeekDate && r.Form == Relative && r.Nth == 0 && o.Dialect5:
		return nil
	case r.Form == Relative || r.Year == 0:
		return checkInAnyYear(r, form)
	case r.Year < civil.MinYear || r.Year > civil.MaxYear:
		return outOfRange(whole(text))
	}
	day, err := o.dayOrError(r, form, r.Year, r.Month)
	if err != nil {
		return err
	}
	r.date = day
	return r.checkWeekday(day)
}

func checkInAnyYear(r *Parsed, form Form) *Error {
	const leapYear, weeksInMonth, weeksInYear = 2000, 5, 53
	hasMonth := r.Month != 0 || r.Form == Relative && r.relative.pick == inMonth
	n, most := r.Nth, weeksInYear
	switch {
	case form == MonthDay:
		n, most = r.Day, civil.DaysInMonth(leapYear, max(r.Month, time.January))
	case form == YearDay:
		n, most = r.Day, civil.DaysInYear(leapYear)
	case form == NthWeekday && hasMonth:
		most = weeksInMonth
	}
	if n != 0 && n <= most {
		return nil
	}
	where := "a year"
	if r.Month != 0 && (r.Form != Relative || r.relative.pick != inMonth) {
		where = r.Month.String()
	} else if hasMonth {
		where = "a month"
	}
	return noSuchDay(r, form, where).fix("the most is %d", most)
}

func (o *Options) dayOrError(r *Parsed, form Form, year int, month time.Month) (civil.Day, *Error) {
	if day, ok := o.dayOf(r, form, year, month); ok && day.Valid() {
		return day, nil
	} else if ok {
		return 0, outOfRange(r.daySpan)
	}
	where := fmt.Sprint(year)
	if month != 0 {
		where = fmt.Sprintf("%v %d", month, year)
	}
	err := noSuchDay(r, form, where)
	switch form {
	case MonthDay:
		return 0, err.fix("it has %d days", civil.DaysInMonth(year, month))
	case YearDay:
		return 0, err.fix("it has %d days", civil.DaysInYear(year))
	case WeekDate:
		return 0, err.fix("it has %d weeks", o.weeks().In(year))
	}
	return 0, err.fix("write \"last\" for the last one")
}

func noSuchDay(r *Parsed, form Form, where string) *Error {
	switch form {
	case WeekDate:
		return r.daySpan.errorf("%d is not a week of %s", r.Nth, where)
	case NthWeekday:
		return r.daySpan.errorf("%s has no %v number %d", where, r.Weekday, r.Nth)
	}
	return r.daySpan.errorf("%d is not a day of %s", r.Day, where)
}

func (r *Parsed) checkWeekday(day civil.Day) *Error {
	if !r.HasWeekday || day.Weekday() == r.Weekday {
		return nil
	}
	return r.weekdaySpan.errorf("%v is a %v, not a %v", day, day.Weekday(), r.Weekday).fix("correct the date or the weekday")
}

func notMonth(n int, at span) *Error {
	return at.errorf("%d is not a month", n).fix("months run from 1 to 12")
}

func outOfRange(at span) *Error { return at.errorf("the date is outside the years 1 to 9999") }
