package importer

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/settings"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/datetext"
	"github.com/periodgen/periodgen/internal/work"
)

// An order is a way to read a date that is all numbers.
type order int

const (
	monthFirst order = iota
	dayFirst
	yearFirst // only for 26-12-25; a year of four digits shows where it stands
	orders
)

func (o order) String() string {
	return [...]string{"the month first", "the day first", "the year first"}[o]
}

// A dateReader reads cells in the rule file's language, or else in English.
type dateReader struct {
	options      []datetext.Options
	knowsCentury bool
	likenesses   map[string]likeness // the first cells are looked at many times
	budget       *work.Budget
	shortNumbers *regexp.Regexp
	digits       *regexp.Regexp
	serial       *regexp.Regexp
	yearSpan     *regexp.Regexp
}

func newDateReader(s *settings.Settings, budget *work.Budget) *dateReader {
	own := s.TextOptions()
	own.Dialect5 = false
	d := &dateReader{
		options:      []datetext.Options{*own},
		budget:       budget,
		likenesses:   map[string]likeness{},
		knowsCentury: s.KnowsCentury(),
		shortNumbers: regexp.MustCompile(`(^|[ ,])(\d\d?)-(\d\d?)-(\d\d?)($|[ ,T])`),
		digits:       regexp.MustCompile(`\d+`),
		serial:       regexp.MustCompile(`^(\d{5})([.,]\d+)?$`),
		yearSpan:     regexp.MustCompile(`(^|[^-/.\d])(19|20)\d\d ?[-/] ?(19|20)?\d\d($|[^-/.\d])`),
	}
	if s.Language != nil {
		own.Language = nil
		d.options = append(d.options, *own)
	}
	return d
}

// The work of reading a cell as a date, and of finding what to say if it is none.
const (
	readCost    = 100
	failureCost = 500
)

var errNotADay = errors.New("the text does not name one day")

// dateText takes off what keeps a spreadsheet from reformatting a date.
func dateText(text string) string {
	text = plain(text)
	if inner, ok := strings.CutPrefix(text, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.Trim(text, "'")
}

// read reads a day of the calendar, which may lack its year. Text such as
// "today" or "May 2026" is none, and neither is a bare number but 20261225.
func (d *dateReader) read(text string, o order) (datetext.Parsed, error) {
	d.budget.Spend(readCost + len(text))
	text = dateText(text)
	if len(text) > datetext.MaxLength || len(text) != len("20261225") && strings.Trim(text, "0123456789") == "" || d.serial.MatchString(text) {
		return datetext.Parsed{}, errNotADay
	}
	if o != yearFirst { // with dashes, the parser would put the year first
		text = d.shortNumbers.ReplaceAllString(text, "$1$2/$3/$4$5")
	} else if !d.shortNumbers.MatchString(text) {
		r, err := d.read(text, monthFirst)
		if other, _ := d.read(text, dayFirst); err == nil && !sameDay(r, other) {
			err = errNotADay
		}
		return r, err
	}
	var firstErr error
	for _, options := range d.options {
		options.DayFirst = o == dayFirst
		r, err := datetext.Read(text, &options)
		if err != nil {
			d.budget.Spend(failureCost)
		}
		if err != nil && !d.knowsCentury && slices.ContainsFunc(wordsOf(text), func(word string) bool { return len(word) > 1 && d.isWeekday(word) }) {
			d.budget.Spend(2 * failureCost)
			r, err = inOtherCentury(text, options, err)
		}
		isYearly := r.Month != 0 && (r.Form == datetext.MonthDay || r.Form == datetext.NthWeekday)
		if err == nil && (r.NeedsNow() || r.Form > datetext.WeekDate || r.Given&datetext.GaveDay == 0 || r.Year == 0 && !isYearly) {
			err = errNotADay
		}
		if err == nil {
			return r, nil
		}
		if firstErr == nil {
			firstErr = err
		}
	}
	return datetext.Parsed{}, firstErr
}

// inOtherCentury reads a date whose weekday is right only in 1900-1968 or 2069-2099.
func inOtherCentury(text string, options datetext.Options, fault error) (datetext.Parsed, error) {
	for _, options.FirstYear = range []int{2000, 1900} {
		if r, err := datetext.Read(text, &options); err == nil && r.ShortYear && r.HasWeekday {
			return r, nil
		}
	}
	return datetext.Parsed{}, fault
}

func sameDay(a, b datetext.Parsed) bool {
	return a.Year == b.Year && a.Month == b.Month && a.Day == b.Day
}

// A likeness says how much a cell looks like a date. It serves as a score.
type likeness int

const (
	noDate    likeness = 0
	attempted likeness = 1 // it is meant as a date, but cannot be read
	yearless  likeness = 2
	fullDate  likeness = 4
)

func (d *dateReader) likeness(text string) likeness {
	const longestDate = 120
	if len(text) > longestDate {
		return noDate
	}
	like, seen := d.likenesses[text]
	if !seen {
		like = d.findLikeness(text)
	}
	if !seen && len(d.likenesses) < 4*sampleCells {
		d.likenesses[text] = like
	}
	return like
}

func (d *dateReader) findLikeness(text string) likeness {
	hasDigits := strings.ContainsFunc(text, unicode.IsDigit)
	if !hasDigits && !d.namesMonth(text) {
		return noDate
	}
	for o := range orders {
		if r, err := d.read(text, o); err == nil && r.Year != 0 {
			return fullDate
		} else if err == nil {
			return yearless
		}
		if numbers := d.digits.FindAllString(text, 2); len(numbers) == 0 || len(numbers) == 1 && len(numbers[0]) <= len("2026") {
			break // the order cannot matter
		}
	}
	// One number, or a span of years, is what a title has.
	numbers := d.digits.FindAllString(d.yearSpan.ReplaceAllString(plain(text), " "), 2)
	if len(numbers) > 1 || len(numbers) == 1 && (len(numbers[0]) > 4 || len(numbers[0]) <= 2 && d.namesMonth(text)) {
		return attempted
	}
	return noDate
}

func (d *dateReader) namesMonth(text string) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool {
		return slices.ContainsFunc(d.options, func(o datetext.Options) bool { _, ok := o.Month(word); return ok })
	})
}

func (d *dateReader) isWeekday(text string) bool {
	return len(text) <= datetext.MaxLength && slices.ContainsFunc(d.options, func(o datetext.Options) bool { _, ok := o.Weekday(text); return ok })
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
}

// explain says why the text of the cell at could not be read.
func (d *dateReader) explain(at source.Text, text string, err error) error {
	text = dateText(text)
	quoted := at.Restate(text).Quote()
	const fix = "write a date such as 2026-12-25"
	if m := d.serial.FindStringSubmatch(text); m != nil {
		n, _ := strconv.Atoi(m[1])
		return at.Errorf("%s looks like a spreadsheet's serial number, which is %v or %v, depending on the workbook", quoted,
			civil.DayOf(1899, time.December, 30)+civil.Day(n), civil.YearStart(1904)+civil.Day(n)).Help("format the column as dates, and save the file again")
	}
	fault, ok := errors.AsType[*datetext.Error](err)
	switch {
	case text == "":
		return at.Errorf("the row has no date").Help("%s, or remove the row", fix)
	case !ok:
		return at.Errorf("%s does not name one day", quoted).Help(fix)
	case strings.Contains(fault.Fix, "DateFormat"), fault.Fix == "": // the column has settled the order
		return at.Errorf("cannot read the date %s: %s", quoted, fault.Cause).Help(fix)
	case strings.HasPrefix(fault.Cause, "unknown word") && !d.namesMonth(text):
		return at.Errorf("cannot read the date %s: %s", quoted, fault.Cause).Help("%s, or set Language in the rule file if the dates are in another language", fix)
	}
	return at.Errorf("cannot read the date %s: %s", quoted, fault.Cause).Help("%s", fault.Fix)
}
