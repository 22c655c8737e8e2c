package datetext

import (
	"strings"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

// maxHolidayExtras is more words than a weekday, a year, a time and a zone need.
const maxHolidayExtras = 10

// readHoliday reads "Christmas" or "Saturday Christmas 2010 at noon". Any run of
// words may be the name, so it tries each, longest first.
func (o *Options) readHoliday(text string, r *Parsed) (bool, *Error) {
	var fields []span
	for i := 0; i < len(text); i++ {
		start := i
		for i < len(text) && !isSpace(text[i]) && text[i] != ',' {
			i++
		}
		if i > start {
			fields = append(fields, spanOf(start, i))
		}
	}
	thisYear := o.now().Year()
	for extras := range min(len(fields), maxHolidayExtras+1) {
		for first := range extras + 1 {
			name := fields[first].to(fields[first+len(fields)-extras-1])
			if *r = (Parsed{}); !o.readHolidayExtras(blank(text, name), r) {
				continue
			}
			year := r.Year
			if year == 0 {
				year = thisYear
			}
			r.Form, r.daySpan = Named, name
			r.Given |= GaveMonth | GaveDay
			if o.Future && r.Year == 0 && o.findHoliday(name.of(text), year)+o.findHoliday(name.of(text), year+1) != 0 {
				return true, nil // resolveAhead picks the year
			}
			if r.date = o.findHoliday(name.of(text), year); r.date != 0 {
				return true, r.checkWeekday(r.date)
			}
			if o.findHoliday(name.of(text), thisYear) != 0 {
				return true, name.errorf("the calendar has no %q in %d", name.of(text), max(year, 0)).fix("check the year")
			}
		}
	}
	return false, nil
}

func (o *Options) readHolidayExtras(text string, r *Parsed) bool {
	s := newScanner(text, o)
	s.isTrial = true
	tokens, err := s.scan(nil, o, r)
	tokens, weekday := trimWeekday(tokens)
	if err != nil || len(tokens) > 1 || len(tokens) == 1 && (!tokens[0].isPlain(2, 4) || tokens[0].gap&(gapPlus|gapDash) != 0) {
		return false
	}
	if weekday.word != nil {
		r.requireWeekday(weekday)
	}
	if len(tokens) == 1 {
		o.setYear(r, int(tokens[0].value), int(tokens[0].digits))
	}
	return weekday.word == nil || o.allows(Weekdays)
}

// findHoliday returns the day of a holiday in a year, or 0. A holiday that is
// moved off a weekend can land in the year before or after, which then has two.
func (o *Options) findHoliday(name string, year int) civil.Day {
	if days := o.holidayDays(name, year); len(days) > 0 {
		// Skip last year's, if it was moved into this one.
		if len(days) == 2 && days[0] < civil.YearStart(year)+7 && days[1] > civil.YearStart(year+1)-14 && len(o.holidayDays(name, year-1)) == 0 {
			return days[1]
		}
		return days[0]
	}
	if days := o.holidayDays(name, year-1); len(days) == 2 && days[1] > civil.YearStart(year)-7 && days[1]-days[0] > 300 {
		return days[1]
	}
	if days := o.holidayDays(name, year+1); len(days) == 2 && days[0] < civil.YearStart(year+1)+7 && days[1]-days[0] > 300 {
		return days[0]
	}
	return 0
}

func (o *Options) holidayDays(name string, year int) (days []civil.Day) {
	if year < civil.MinYear || year > civil.MaxYear {
		return nil
	}
	key := holidayKey(name)
	from, to := calendar.NewDate(year, 1, 1), calendar.NewDate(year+1, 1, 1)
	if to.IsZero() {
		to = calendar.NewDate(year, 12, 31)
	}
	for holiday := range o.Calendar.Holidays(from, to) {
		if key != "" && holidayKey(holiday.Name) == key {
			days = append(days, civil.DayOf(holiday.Date.Date()))
		}
	}
	return days
}

// holidayKey makes "New Year’s Day" and "new years day" the same.
func holidayKey(name string) string { return strings.ReplaceAll(words.Fold(plain(name)), " ", "") }
