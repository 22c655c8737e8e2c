// Package datetext is the one parser of dates, times and deltas. It reports
// what the text says without filling in what the text leaves out, so that
// package parse can resolve it against the current time and the compiler can
// turn a date without a year into a yearly rule.
//
// Read tries ISO 8601 on the bytes first. Other text is scanned into tokens,
// which takes out the time and the zone, and the rest is matched as a common
// form, a phrase or a delta. What fails then is tried as one of the rare forms.
// Resolve then supplies the current time and the zone.
package datetext

import (
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
)

// A Form is the way in which a text picks its day.
type Form uint8

// The forms, each with the fields of Parsed that it uses besides Year.
const (
	NoDay      Form = iota // only a time of day
	MonthDay               // Month and Day; Day is -1 for the last day
	YearDay                // Day of the year; -1 for the last
	NthWeekday             // Nth Weekday of Month, or of the year if Month is 0; Nth is -1 for the last
	WeekDate               // Weekday of week Nth of the year; Nth is -1 for the last
	Relative               // a day found from the current one by more than its year: today, Friday, 12th, in 3 days
	Named                  // a holiday
	Epoch                  // seconds since 1970
)

// Fields is a set of the parts of a date.
type Fields uint8

// The parts. A truncated date lacks GaveDay, and holds the first day that fits.
const (
	GaveYear Fields = 1 << iota
	GaveMonth
	GaveDay
	GaveHour
	GaveMinute
	GaveSecond
	GaveZone

	gaveDate  = GaveYear | GaveMonth | GaveDay
	gaveClock = GaveHour | GaveMinute | GaveSecond
)

// Parsed is what a text says, before it is resolved to a time.
type Parsed struct {
	Form  Form
	Given Fields

	ShortYear  bool // Year was written with two digits and put in the window
	HasWeekday bool // in MonthDay and YearDay, a weekday that the date must fall on
	HasTime    bool
	IsDoubted  bool // Warn has heard of it
	isEdge     bool // "end of year", which a holiday may be called

	Year    int // 0 if the text gives none
	Month   time.Month
	Day     int
	Nth     int
	Weekday time.Weekday

	Clock      civil.Clock // civil.FullDay for 24:00
	Nanosecond int32

	Location *time.Location // nil if the text names no zone

	date    civil.Day // if the text needs no current time to fix it
	offset  civil.Offset
	isFixed bool           // Location is always at offset
	abbr    *abbreviation  // if the zone was written as one from the table
	label   *time.Location // a zone named after the offset
	isZulu  bool           // the offset was Z, which says nothing of the label's
	isISO   bool
	// A truncated ISO time takes the current clock's hour, or its hour and minute.
	clockFrom civil.Clock

	relative *relative
	epoch    civil.Instant
	move     *move // only Parse and ParseDate read one
	doubt    *Error

	daySpan, weekdaySpan, clockSpan, zoneSpan span
	atSpan                                    span // the word before the time
}

// relative says how to find a day: add shift to the current time, then pick.
type relative struct {
	shift      calendar.Delta
	pick       pick
	form       Form // what inYear and inMonth apply
	keepsClock bool // the default time is the shifted one, not midnight
	isOpen     bool // nothing says which week or month: Friday, 12th
}

type pick uint8

const (
	sameDay pick = iota
	inWeek
	nextWeekday
	previousWeekday
	nextBusinessDay
	previousBusinessDay
	inMonth
	inYear
	inDecade // a week date; Year is its last digit
)

func (r *Parsed) setRelative(how relative) {
	r.Form, r.relative = Relative, &how
	r.Given |= gaveDate
}

// MonthEnd returns the last second of the day if r is a whole month that stands
// for its end, and otherwise 0. Parse applies it, and Resolve does not.
func (r *Parsed) MonthEnd() civil.Clock {
	if r.Form == MonthDay && r.Day == -1 && r.Given&GaveDay == 0 && !r.HasTime {
		return civil.FullDay - 1
	}
	return 0
}

// NeedsNow reports whether r depends on more of the current time than its year.
func (r *Parsed) NeedsNow() bool { return r.Form == Relative || r.Form == NoDay || r.clockFrom != 0 }
