// Package civil is the module's one copy of calendar arithmetic. It gives days,
// clock times, wall-clock readings and instants their own integer types, and
// knows nothing of zones or rules.
package civil

import (
	"fmt"
	"time"
)

// A Day counts days in the proleptic Gregorian calendar; 0001-01-01 is day 1.
// The arithmetic is right for 40,000 years either side of that, so a
// computation may leave the supported range and come back.
type Day int32

// The supported range.
const (
	MinYear = 1
	MaxYear = 9999

	MinDay Day = 1       // 0001-01-01
	MaxDay Day = 3652059 // 9999-12-31
)

// Conversions use years that start in March, which puts the leap day last.
//
// From March, months run 31, 30, 31, 30, 31 and then repeat: 153 days in five.
// So with months numbered from 3 to 14, month m starts on day (153(m-3)+2)/5 of
// the year, counted from 0, which is (153m-457)/5. The 2 places the long months.
// Conversely day n is in month (5n+2)/153+3, which is (5n+461)/153, and the
// remainder of that division is five times the day of the month, or up to 4 more.
//
// Centuries and years are found likewise, in quarter days: four centuries have
// 146,097 days and four years 1,461, and adding 3 gives the spare day to the last
// of the four. Adding whole 400-year eras keeps every quantity positive, so
// division is a floor.
const (
	// DaysPerEra is 400 years, after which dates and weekdays repeat together.
	DaysPerEra = 146097

	daysPerFourYears  = 1461
	daysPerFiveMonths = 153

	monthStartBias = 3*daysPerFiveMonths - 2
	monthBias      = 3*daysPerFiveMonths + 2

	eraBias = 100
	dayBias = eraBias*DaysPerEra + 305 // day -305 is 0000-03-01
)

// DayOf returns the day with the given date. A month or a day of the month
// outside its range carries into the next larger unit.
func DayOf(year int, month time.Month, day int) Day {
	months := uint32((year+400*eraBias)*12 + int(month) - 3)
	y, m := months/12, months%12+3
	return Day(int(y*365+y/4-y/100+y/400+(daysPerFiveMonths*m-monthStartBias)/5) + day - 1 - dayBias)
}

// CheckedDay is DayOf for untrusted numbers: it reports whether they name a
// date in the supported range.
func CheckedDay(year int, month time.Month, day int) (Day, bool) {
	if year < MinYear || year > MaxYear || month < 1 || month > 12 || day < 1 || day > DaysInMonth(year, month) {
		return 0, false
	}
	return DayOf(year, month, day), true
}

// Date returns the year, month and day of the month.
func (d Day) Date() (year int, month time.Month, day int) {
	n := 4*uint32(d+dayBias) + 3
	century := n / DaysPerEra
	n = n%DaysPerEra | 3
	y := 100*century + n/daysPerFourYears
	n = 5*(n%daysPerFourYears/4) + monthBias
	m := n / daysPerFiveMonths
	if m > 12 {
		y, m = y+1, m-12
	}
	return int(y) - 400*eraBias, time.Month(m), int(n%daysPerFiveMonths/5) + 1
}

// Valid reports whether d lies in the years 1 to 9999.
func (d Day) Valid() bool { return MinDay <= d && d <= MaxDay }

// Year returns the year of d.
func (d Day) Year() int {
	year, _, _ := d.Date()
	return year
}

// Month returns the month of d.
func (d Day) Month() time.Month {
	_, month, _ := d.Date()
	return month
}

// MonthDay returns the day of the month, from 1.
func (d Day) MonthDay() int {
	_, _, day := d.Date()
	return day
}

// YearDay returns the day of the year, from 1.
func (d Day) YearDay() int { return int(d-YearStart(d.Year())) + 1 }

// Weekday returns the day of the week.
func (d Day) Weekday() time.Weekday {
	return time.Weekday(uint32(d+eraBias*DaysPerEra) % 7)
}

// MonthStart returns the first day of d's month.
func (d Day) MonthStart() Day { return d - Day(d.MonthDay()-1) }

// AddMonths moves d by n months, to the last day of a month that is too short.
func (d Day) AddMonths(n int) Day {
	year, month, day := d.Date()
	month += time.Month(n)
	return min(DayOf(year, month, day), DayOf(year, month+1, 0))
}

// Months counts the months from January of year 0 to d's month.
func (d Day) Months() int {
	year, month, _ := d.Date()
	return 12*year + int(month) - 1
}

// String returns d as 2006-01-02.
func (d Day) String() string {
	year, month, day := d.Date()
	return fmt.Sprintf("%04d-%02d-%02d", year, int(month), day)
}

// YearStart returns 1 January of year.
func YearStart(year int) Day { return DayOf(year, time.January, 1) }

// IsLeap reports whether year has a 29 February.
func IsLeap(year int) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

// DaysInYear returns 365 or 366.
func DaysInYear(year int) int {
	if IsLeap(year) {
		return 366
	}
	return 365
}

// DaysInMonth returns the length of a month from January to December.
func DaysInMonth(year int, month time.Month) int {
	if month == time.February {
		return 28 + DaysInYear(year) - 365
	}
	return 30 + int(month+month/8)%2 // odd months are long until July, and even ones from August
}

// FloorDiv divides a by a positive b, rounding towards minus infinity.
func FloorDiv[T ~int | ~int32 | ~int64](a, b T) T {
	q := a / b
	if a%b < 0 {
		q--
	}
	return q
}

// FloorMod returns the remainder of FloorDiv, from 0 to b-1.
func FloorMod[T ~int | ~int32 | ~int64](a, b T) T { return a - FloorDiv(a, b)*b }
