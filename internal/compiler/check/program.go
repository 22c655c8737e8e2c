// Package check takes a rule file through its notations to checked rules: every
// name is usable, every reference resolves, and every rule occurs.
package check

import (
	"cmp"
	"slices"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/calendar/parse"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/importer"
	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/rulefile"
	"github.com/periodgen/periodgen/internal/compiler/settings"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// A Program is the checked rules of one file. They answer questions as they are.
type Program struct {
	File     string
	Includes []string
	InCycle  bool // the includes lead back to a file being read
	Settings *settings.Settings

	Periods     []*Period
	Recurrences []*Recurrence

	// Calendar always exists, since rules can ask about business days.
	// HasCalendar says whether the file defines one of its own, to be emitted.
	Calendar     *engine.Calendar
	HasCalendar  bool
	CalendarName Name
	// The lines behind Calendar.Rules.Holidays, Calendar.Rules.Hours and
	// Calendar.EventLines. The hours that settings give have a zero Entry.
	Holidays, Hours, Events []rulefile.Entry

	holidayNames *notation.HolidayNames
}

// A Period is a named period.
type Period struct {
	Name  Name
	Entry rulefile.Entry
	Rule  *engine.Period
}

// A Recurrence is the union of the lines with one name.
type Recurrence struct {
	Name  Name
	Lines []Line
	Rule  *engine.Recurrence
}

// A Line is one definition of a Recurrence.
type Line struct {
	Entry  rulefile.Entry
	Series []engine.Series
}

type checker struct {
	*Program
	report        *source.Report
	user, builtin *notation.Context
	weekly        *engine.Days // see weeklyDays
	named         *periodSet   // see periodSet
	inCalendar    bool         // hours and holidays are being read, and periods depend on those
}

// File takes a rule file through every stage, for the command and for Load alike.
// The Program is ready for questions if the report has no errors.
func File(name string, data []byte, files source.Files, report *source.Report) *Program {
	p := &Program{File: name, Settings: settings.Default()}
	p.Calendar = newCalendar(p.Settings)
	report.Bounded(source.NewLine(name, 1, ""), len(data), func() {
		doc := rulefile.Read(name, data, report.Counted(files, len(data)), report)
		p.Includes, p.InCycle, p.Settings = doc.Includes, doc.InCycle, settings.Read(doc, report)
		p.Calendar = newCalendar(p.Settings)
		importer.Expand(doc, p.Settings, report)
		if newChecker(p, report).document(doc); !report.Failed() {
			p.ready()
		}
	})
	if !report.Failed() {
		newTrials(report).program(p)
	}
	return p
}

func (c *checker) document(doc *rulefile.Document) {
	s := c.Settings
	c.inCalendar = true
	c.hoursAndHolidays(doc)
	c.finishCalendar()
	c.inCalendar = false
	c.eventsAndPeriods(doc)
	c.recurrences(doc.Entries[rulefile.Recurrences])
	c.HasCalendar = doc.HasCalendar || !s.Work.IsZero() || !s.Name.IsZero() ||
		len(doc.Entries[rulefile.Periods])+len(doc.Entries[rulefile.Recurrences]) == 0
	c.checkNames(doc)
	c.checkQualifiedNames(doc)
	c.checkNamesakes()
}

// InZone returns the program of a file that sets only TZ, which may be empty.
func InZone(zone source.Text, report *source.Report) *Program {
	s := settings.Default()
	if !zone.Empty() {
		var err error
		s.Zone, err = settings.Zone(zone)
		report.Add(err)
	}
	return &Program{Settings: s, Calendar: engine.DefaultCalendarIn(s.Zone)}
}

// ForPeriod returns a lone period without its TZ= prefix, and the program in
// which to read it: p, or if p has no rules for it to use, one in the zone of the prefix.
func (p *Program) ForPeriod(t source.Text, report *source.Report) (*Program, source.Text) {
	own, rest, err := notation.ReadZonePrefix(t)
	switch {
	case !report.Add(err) || own == nil || sameZone(own, p.Settings.Zone):
	case p.HasCalendar || p.Periods != nil:
		report.Add(t.Before(rest).Errorf("a period that may use a file's rules is read in the file's zone").Help("leave the zone out, or load the period by itself"))
	default:
		s := new(*p.Settings)
		s.Zone = own
		p = bareProgram(s, report)
	}
	return p, rest
}

// bareProgram returns the program of a file that has only settings.
func bareProgram(s *settings.Settings, report *source.Report) *Program {
	c := newChecker(&Program{Settings: s, Calendar: newCalendar(s)}, report)
	c.hours(nil)
	c.finishCalendar()
	return c.Program
}

func newChecker(p *Program, report *source.Report) *checker {
	// A built-in calendar is in English and in dialect 6, whatever the user's file is in.
	standard := settings.Default()
	standard.Zone = p.Settings.Zone
	builtin := notation.NewContext(standard, p.Calendar, report)
	builtin.Text.NoSuggestions = true // its words are never misspelt, so an error only rules out a reading
	return &checker{Program: p, report: report, user: notation.NewContext(p.Settings, p.Calendar, report), builtin: builtin}
}

// context returns what an entry's definition is read against.
func (c *checker) context(entry rulefile.Entry) *notation.Context {
	c.report.WorkOn(cmp.Or(entry.UsedAt, entry.Left))
	context := c.user
	if entry.Builtin != "" || entry.Imported {
		context = c.builtin
	}
	context.Holidays, context.Scope = c.holidayNames, scope{c}
	context = new(*context)
	context.Own, context.RuleName = cmp.Or(ownZone(entry.Left), c.Settings.BuiltinZones[entry.Builtin]), entry.Right
	return context
}

// FindPeriod returns the period with a name or identifier, or nil.
func (p *Program) FindPeriod(name string) *Period {
	ident := Identifier(name)
	if i := slices.IndexFunc(p.Periods, func(p *Period) bool { return p.Name.Ident == ident }); i >= 0 {
		return p.Periods[i]
	}
	return nil
}

// FindRecurrence returns the recurrence with a name or identifier, or nil.
func (p *Program) FindRecurrence(name string) *Recurrence {
	ident := Identifier(name)
	if i := slices.IndexFunc(p.Recurrences, func(r *Recurrence) bool { return r.Name.Ident == ident }); i >= 0 {
		return p.Recurrences[i]
	}
	return nil
}

// TableDays returns the first and last day that the tables cover.
func (p *Program) TableDays() (first, last civil.Day) {
	return civil.YearStart(p.Settings.FirstYear), civil.YearStart(p.Settings.LastYear+1) - 1
}

// PublicCalendar returns the calendar as users see it.
func (p *Program) PublicCalendar() *calendar.Calendar { return (*calendar.Calendar)(p.Calendar) }

// Parser returns a parser that reads dates as the file's settings say.
func (p *Program) Parser() *parse.Parser {
	s := p.Settings
	parser := &parse.Parser{
		Language: s.Language, Calendar: p.PublicCalendar(), FirstDay: new(s.Weeks.First), WeekOne: s.Weeks.January,
		DayFirst: s.DayFirst, DefaultTimeNow: s.DefaultTimeIsNow, TodayIsMidnight: s.TodayIsMidnight,
		PeriodInTime: s.PeriodTimeSeparator, IgnoreZone: s.IgnoreZones,
		ShiftGap: s.Gap != nil && *s.Gap == engine.GapShift, FirstInFold: s.Fold != nil && *s.Fold == engine.FoldFirst,
	}
	z := s.Zone.For(time.Time{}.Local())
	parser.Location = z.Location()
	if s.Now != 0 {
		parser.Now = z.Resolve(s.Now).Last.In(z.Location())
	}
	if s.Window != settings.Default().Window {
		year := time.Now().In(z.Location()).Year()
		if s.Now != 0 {
			year = s.Now.Day().Year()
		}
		parser.FirstYear = s.Window.Start(year)
	}
	if s.Dialect5 {
		parser.Dialect = 5
	}
	if s.MonthEnd {
		parser.MonthYear = parse.MonthEnd
	} else if s.MonthStart {
		parser.MonthYear = parse.MonthStart
	}
	return parser
}
