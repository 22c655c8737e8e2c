package importer

import (
	"fmt"
	"math"
	"strings"
	"sync"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/datetext"
)

// A sheet is a CSV file being read.
type sheet struct {
	*ledger
	splitter
	layout
	dates  *dateReader
	ballot ballot
	order  order

	labels        []*labelColumn
	regionColumns []int
	weekdays      func() weekdayColumn // looked for only if a date needs it

	endIsGuessed                    bool
	warnedOfCentury, warnedOfYearly bool
	// The rows that end at 00:00 on their own first day, and on a later one.
	emptyRanges, midnightRanges tally
}

func (im *importer) readSheet(text string) (err error) {
	s := &sheet{ledger: im.newLedger("row"), dates: newDateReader(im.Settings, im.report.Budget())}
	s.weekdays = sync.OnceValue(s.findWeekdays)
	if s.splitter, err = newSplitter(im.list.Name, text); err != nil {
		return err
	}
	if s.separator == "" {
		s.chooseSeparator(s.dates)
	}
	rows, err := s.rows(maxRows + 1)
	switch {
	case err != nil:
		return err
	case len(rows) == 0:
		im.warnEmpty()
		return nil
	case !s.findLayout(rows):
		return nil
	}
	columns, ok := s.bindFilter()
	if !ok {
		return nil
	}
	s.dropNotes()
	if err := s.chooseOrder(); err != nil {
		return err
	}
	for _, r := range s.data {
		if im.done() {
			break
		}
		if im.passes(func(c *condition) string { return r.get(columns[c]).text }) {
			im.report.Add(s.readRow(r))
		}
	}
	if s.emptyRanges.count > 0 && s.midnightRanges.count > 0 {
		s.report.Warn(s.midnightRanges.first.at.Errorf("this row ends at 00:00, so its last date is left out; but the row on line %d ends when it starts, as if ends were included", s.emptyRanges.first.at.Line()).
			Help("if the last dates are days off too, remove the times from them"))
	}
	s.finish()
	return nil
}

// dateCell returns a date, completed from the column of years if it needs that.
func (s *sheet) dateCell(r row, column int) cell {
	c := r.get(column)
	if year := r.get(s.year).text; year != "" && s.dates.likeness(c.text) == yearless {
		c.text += " " + year
	}
	return c
}

func (s *sheet) readRow(r row) error {
	c := s.dateCell(r, s.start)
	at, name := s.at(c), unguard(r.get(s.name).text)
	l := listing{at, name, s.judge(s.verdict(r), name)}
	if !s.needsDays(l) {
		return nil
	}
	start, err := s.readDate(c)
	if l.kind == ordinary && (err != nil || start.Year == 0 || start.Clock != 0) {
		s.leaveOut(l)
		return nil
	}
	if err != nil {
		return err
	}
	for _, column := range s.regionColumns {
		if l.kind.closes() {
			s.regions.add(s.title(column), r.get(column).text)
		}
	}
	if extra := r.cells[len(r.cells)-1]; int(extra.column) >= s.width {
		s.report.Warn(s.at(extra).Errorf("the row has more than the %d columns of the others, and this cell is ignored", s.width).
			Help("put quotes around a cell that holds %q", s.separator))
	}
	if start.Year == 0 {
		return s.addYearly(r, l, start)
	}
	first, err := s.day(at, s.inCentury(r, at, start), false)
	if err != nil {
		return err
	}
	last, atMidnight, err := s.lastDay(r, first)
	if err != nil {
		return err
	}
	last, isWhole, err := s.applyTimes(r, first, last, atMidnight)
	if err != nil {
		return err
	}
	if !isWhole {
		s.report.Warn(partDay(at, name))
		return nil
	}
	return s.enter(l, first, last)
}

// inCentury settles a two-digit year by the row's weekday, or else warns of it.
func (s *sheet) inCentury(r row, at source.Text, date datetext.Parsed) datetext.Parsed {
	if !date.ShortYear || date.HasWeekday || s.KnowsCentury() {
		return date
	}
	day, isSettled := s.onWeekday(r, date)
	if isSettled && date.Form == datetext.MonthDay {
		date.Year = day.Year()
	} else if !s.warnedOfCentury {
		s.warnedOfCentury = true
		s.report.Warn(at.Errorf("%s is taken as %v, and the file's other two-digit years likewise", at.Quote(), day).
			Help("write all four digits, or set YYtoYYYY = C20 in the rule file"))
	}
	return date
}

// unguard removes the apostrophe that keeps a spreadsheet from running a name as a formula.
func unguard(name string) string {
	if rest, ok := strings.CutPrefix(name, "'"); ok && strings.IndexAny(strings.TrimLeft(rest, "'"), "=+-@\t\r\n") == 0 {
		return rest
	}
	return name
}

// day returns the day of a date that has a year.
func (s *sheet) day(at source.Text, r datetext.Parsed, isEnd bool) (civil.Day, error) {
	day, _ := s.dates.options[0].DayIn(&r, r.Year)
	if r.Clock == 0 && r.Nanosecond == 0 || isEnd && dayEnd(day.At(r.Clock)).Clock() == 0 {
		return day, nil
	}
	// A database may write a local midnight in UTC.
	if r.Location != nil && s.Zone != nil {
		options := datetext.Options{Location: time.UTC}
		if t, err := datetext.Resolve(at.String(), r, &options); err == nil && s.Zone.Wall(t).Clock() == 0 {
			return s.Zone.Wall(t).Day(), nil
		}
	}
	fault := at.Errorf("%s has a time of day, but a holiday is a whole day", at.Quote()).Help("leave the time out; shorter opening hours belong in *Hours")
	if r.Location != nil {
		fault.Help("leave the time out, or set TZ to the zone in which it is midnight")
	}
	return 0, fault
}

// lastDay returns the date in the column of ends, and whether it has the time 00:00.
func (s *sheet) lastDay(r row, first civil.Day) (_ civil.Day, atMidnight bool, _ error) {
	c := s.dateCell(r, s.end)
	if c.text == "" {
		return first, false, nil
	}
	end, err := s.readDate(c)
	if err != nil {
		return 0, false, err
	}
	at := s.at(c)
	if end.Year == 0 {
		return 0, false, at.Errorf("%s has no year", at.Quote()).Help("write a date such as 2026-12-25")
	}
	if end.ShortYear && !s.KnowsCentury() { // the century is that of the start
		end.Year += 100 * int(math.Round(float64(first.Year()-end.Year)/100))
	}
	const longestGuess = 366
	last, err := s.day(at, end, true)
	switch {
	case err != nil:
		return 0, false, err
	case s.endIsGuessed && (last < first || last-first > longestGuess):
		return 0, false, at.Errorf("%v is unlikely to be the last day of a holiday that starts on %v", last, first).
			Help(`add a header that has "Date", or "Start" and "End", over the columns that count`)
	case last < first:
		return 0, false, at.Errorf("the holiday ends on %v, before it starts on %v", last, first).Help("correct one of the dates")
	}
	// The only other times that have come this far are 23:59 and a local midnight in UTC.
	atMidnight = end.HasTime && (end.Clock == 0 || dayEnd(last.At(end.Clock)).Clock() != 0)
	if atMidnight && last == first {
		s.emptyRanges.add(listing{at: at})
	} else if atMidnight {
		s.midnightRanges.add(listing{at: at})
	}
	return last, atMidnight, nil
}

// applyTimes reads the columns "Start Time" and "End Time" of a calendar
// program's CSV, in which one day ends at 00:00 on the next.
func (s *sheet) applyTimes(r row, first, last civil.Day, endsAtMidnight bool) (_ civil.Day, isWhole bool, _ error) {
	clocks := [...]civil.Clock{0, civil.FullDay}
	if endsAtMidnight {
		clocks[1] = 0
	}
	for i, column := range []int{s.startTime, s.endTime} {
		c := r.get(column)
		if c.text == "" || column == s.start || column == s.end {
			continue
		}
		clock, err := datetext.ReadClock(c.text, &s.dates.options[len(s.dates.options)-1])
		if err != nil {
			return 0, false, s.at(c).Errorf("%s is not a time of day", s.at(c).Quote()).Help("write 00:00, or leave the cell empty for a whole day")
		}
		clocks[i] = clock
	}
	end := dayEnd(last.At(clocks[1]))
	return max(end.Day()-1, first), clocks[0] == 0 && end.Clock() == 0, nil
}

// addYearly adds a date without a year, which recurs as it does in a rule file.
func (s *sheet) addYearly(r row, l listing, date datetext.Parsed) error {
	at, name := l.at, l.name
	switch next := r.get(s.start + 1).text; {
	case len(next) == len("2026") && strings.Trim(next, "0123456789") == "":
		return at.Errorf("%s has no year, but the next cell looks like one", at.Quote()).Help(`put quotes around a date that holds a comma, or head the column "Year"`)
	case l.kind == workDay, r.get(s.end).text != "", date.Clock != 0, date.HasWeekday && date.Form == datetext.MonthDay:
		return at.Errorf("%s has no year", at.Quote()).Help("write a date such as 2026-12-25")
	case !s.warnedOfYearly:
		s.warnedOfYearly = true
		s.report.Warn(at.Errorf("%s has no year, so it is a holiday every year, as is each such date in the file", at.Quote()).
			Help("if the spreadsheet hid the years, format the column to show them and save it again"))
	}
	const leapYear = 2000
	s.close(l, civil.DayOf(leapYear, date.Month, max(date.Day, 1)))
	rule := fmt.Sprintf("RRULE:FREQ=YEARLY;BYMONTH=%d;", date.Month)
	if date.Form == datetext.NthWeekday {
		return s.add(at, fmt.Sprintf("%sBYDAY=%d%s", rule, date.Nth, strings.ToUpper(date.Weekday.String()[:2])), 0, name)
	}
	return s.add(at, fmt.Sprintf("%sBYMONTHDAY=%d", rule, date.Day), 0, name)
}
