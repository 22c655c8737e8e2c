package importer

import (
	"slices"
	"time"

	"github.com/periodgen/periodgen/calendar/lang"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/datetext"
	"github.com/periodgen/periodgen/internal/words"
)

// A weekdayColumn names the day of the week of each row's first day.
type weekdayColumn struct {
	column   int
	language datetext.Options
}

// findWeekdays returns the first column of weekdays, in any language.
func (s *sheet) findWeekdays() weekdayColumn {
	const enoughRows = 20
	rows := sample(s.data[:min(len(s.data), enoughRows)])
	languages := slices.Clone(s.dates.options)
	for _, l := range lang.All() {
		languages = append(languages, datetext.Options{Language: (*words.Handle)(l).Table()})
	}
	for _, language := range languages {
		for _, c := range rows[0].cells {
			found := weekdayColumn{int(c.column), language}
			if !slices.ContainsFunc(rows, func(r row) bool { _, ok := found.read(r); return !ok && r.get(found.column).text != "" }) {
				return found
			}
		}
	}
	return weekdayColumn{column: noColumn}
}

func (c *weekdayColumn) read(r row) (time.Weekday, bool) {
	// One letter is a weekday in some language, and more often a code.
	if text := r.get(c.column).text; 1 < len(text) && len(text) <= datetext.MaxLength {
		return c.language.Weekday(text)
	}
	return 0, false
}

// onWeekday returns the day of a date, and reports whether the row's weekday
// bears it out. For that a two-digit year may move by a century, to 1900-2099.
func (s *sheet) onWeekday(r row, date datetext.Parsed) (civil.Day, bool) {
	day, _ := s.dates.options[0].DayIn(&date, date.Year)
	weekdays := s.weekdays()
	weekday, ok := weekdays.read(r)
	if !ok || day.Weekday() == weekday || !date.ShortYear || s.KnowsCentury() {
		return day, ok && day.Weekday() == weekday
	}
	if other, ok := s.dates.options[0].DayIn(&date, otherCentury(date.Year)); ok && other.Weekday() == weekday {
		return other, true
	}
	return day, false
}

func otherCentury(year int) int {
	if year < 2000 {
		return year + 100
	}
	return year - 100
}

// ordersByWeekday returns the orders that the column of weekdays bears out,
// and if it can, without moving a year to another century.
func (s *sheet) ordersByWeekday(candidates []order) (fitting []order) {
	for _, mayMove := range []bool{false, true} {
		if fitting = slices.DeleteFunc(slices.Clone(candidates), func(o order) bool { return !s.fitsWeekdays(o, mayMove) }); len(fitting) > 0 {
			break
		}
	}
	return fitting
}

// fitsWeekdays reports whether the column of weekdays bears out every date that is read in an order.
func (s *sheet) fitsWeekdays(o order, mayMove bool) bool {
	return s.weekdays().column != noColumn && !slices.ContainsFunc(s.data, func(r row) bool {
		date, err := s.dates.read(s.dateCell(r, s.start).text, o)
		if err != nil || date.Year == 0 {
			return false
		}
		day, fits := s.onWeekday(r, date)
		return !fits || !mayMove && day.Year() != date.Year
	})
}
