package datetext

import (
	"strconv"
	"strings"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

// A Family is a set of groups of forms that can be turned off.
type Family uint8

// The families, as Date::Manip divides them.
const (
	ISO8601 Family = 1 << iota
	Weekdays
	Common
	Other
	Special
	Deltas
	Holidays
	Moved // a date with a delta, which Date::Manip lacks
)

// Options say how to read text. The zero value is Date::Manip 6's defaults,
// except that two-digit years are 1969 to 2068.
type Options struct {
	Language      *words.Language           // nil is English
	Weeks         civil.Weeks               // the zero value is ISO 8601
	FirstYear     int                       // of the 100 that two-digit years name
	Abbreviations map[string]*time.Location // in place of the table's meanings
	Calendar      *calendar.Calendar        // for business deltas, and holiday names in Parse
	Without       Family
	Warn          func(*Error) // hears of text that may be meant otherwise than it is read

	SlidingYears        bool // if FirstYear is 0, it is 89 years before Now
	DayFirst            bool
	Dialect5            bool
	MonthStart          bool // Dec1965 is a month, not 19 December 1965
	MonthEnd            bool // likewise, and a month with a year means its last day
	PeriodTimeSeparator bool
	Strict              bool
	NoSuggestions       bool // no one will read the errors, so they need not guess what was meant

	// The rest matter only to Resolve.
	DefaultNow      bool // a date without a time takes the current time of day
	TodayIsMidnight bool // in dialect 5
	Future          bool // in Parse, a date that is left open is the next such
	IgnoreZone      bool
	ShiftGap        bool
	FirstInFold     bool
	Location        *time.Location // nil is time.Local
	Now             time.Time      // zero is the clock
}

func (o *Options) allows(f Family) bool { return o.Without&f == 0 }

func (o *Options) weeks() civil.Weeks {
	if o.Weeks.January == 0 {
		return civil.ISOWeeks()
	}
	return o.Weeks
}

func (o *Options) location() *time.Location {
	if o.Location == nil {
		return time.Local
	}
	return o.Location
}

func (o *Options) now() time.Time {
	if o.Now.IsZero() {
		return time.Now().Truncate(0).In(o.location())
	}
	return o.Now.In(o.location())
}

// setYear records a year that was written with two or four digits.
func (o *Options) setYear(r *Parsed, year, digits int) {
	if digits == 2 {
		year, r.ShortYear = o.widen(year), true
	}
	if year == 0 {
		year = -1 // 0 would mean that there is none
	}
	r.Year = year
	r.Given |= GaveYear
}

func (o *Options) widen(year int) int {
	const yearsBack, reproducibleStart = 89, 1969
	first := o.FirstYear
	if first == 0 && o.SlidingYears {
		first = o.now().Year() - yearsBack
	} else if first == 0 {
		first = reproducibleStart
	}
	return first + civil.FloorMod(year-first, 100)
}

func (o *Options) lookup(word string, role words.Role) (words.Meaning, bool) {
	if m := o.Language.Lexicon().Lookup(plain(word)); m.Is(role) {
		return *m, true
	}
	return words.Meaning{}, false
}

// Is reports whether a word or phrase has any of the roles, such as
// words.IsEvery, words.IsOf or words.IsBusiness.
func (o *Options) Is(word string, roles words.Role) bool {
	_, ok := o.lookup(word, roles)
	return ok
}

// Weekday reads the name of a day of the week, or its abbreviation.
func (o *Options) Weekday(word string) (time.Weekday, bool) {
	m, ok := o.lookup(word, words.IsWeekday)
	return m.Weekday, ok
}

// Month reads the name of a month, or its abbreviation.
func (o *Options) Month(word string) (time.Month, bool) {
	m, ok := o.lookup(word, words.IsMonth)
	return m.Month, ok
}

// Unit reads the name of a field of a delta, or its abbreviation.
func (o *Options) Unit(word string) (words.Unit, bool) {
	m, ok := o.lookup(word, words.IsUnit)
	return m.Unit, ok
}

// Ordinal reads "3rd" or "third", and "last" as -1.
func (o *Options) Ordinal(word string) (int, bool) {
	if m, ok := o.lookup(word, words.IsOrdinal); ok {
		return m.Number, true
	}
	if o.Is(word, words.IsLast) {
		return -1, true
	}
	word = plain(word)
	if article, rest, ok := strings.Cut(word, " "); ok && o.Is(article, words.IsFiller) {
		word = rest // Romanian "a 2-a"
	}
	s := newScanner(word, o)
	if n := digitsAt(word, 0); n > 0 && n <= maxCountDigits {
		t := s.number(0, n)
		if t.isOrdinal && t.value > 0 && strings.TrimSuffix(word[t.end:], ".") == "" {
			return int(t.value), true
		}
	}
	return 0, false
}

// maxCountDigits keeps a count within 32 bits.
const maxCountDigits = 9

// Number reads "3" or "three".
func (o *Options) Number(word string) (int, bool) {
	if n := digitsAt(word, 0); n == len(word) && n <= maxCountDigits {
		value, err := strconv.Atoi(word)
		return value, err == nil
	}
	m, ok := o.lookup(word, words.IsCardinal)
	return m.Number, ok
}
