// Package notation holds what the parsers of all notations share: the context
// that they read in, and the Schedule that they produce. Each notation has its
// own package below this one.
package notation

import (
	"cmp"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/settings"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/datetext"
	"github.com/periodgen/periodgen/internal/engine"
	"github.com/periodgen/periodgen/internal/work"
	"github.com/periodgen/periodgen/internal/zone"
)

// Limits on the numbers in rules. They keep every sum within its type, and
// every search short.
const (
	MaxInterval     = 1_000_000 // steps of any unit
	MaxDays         = 36_600    // by which a date is moved
	MaxBusinessDays = 1000
	MaxMoves        = 32
)

// A Context is what a definition is read against.
type Context struct {
	*settings.Settings
	Text     *datetext.Options
	Calendar *engine.Calendar
	Report   *source.Report
	// Holidays are the names that may stand for dates.
	Holidays *HolidayNames
	// Budget is charged with the work of loading; see engine.Metered.
	Budget *work.Budget
	// Scope reads the days and periods that qualifiers name. Without one they name only dates.
	Scope Scope
	// Own is the zone that the definition names for itself, if it does.
	Own *zone.Named
	// RuleName is what the definition is called, if it is called anything.
	RuleName source.Text
}

// NewContext returns the context for definitions under the given settings.
func NewContext(s *settings.Settings, cal *engine.Calendar, report *source.Report) *Context {
	return &Context{Settings: s, Text: s.TextOptions(), Calendar: cal, Report: report, Budget: report.Budget()}
}

// ZoneOr returns the zone in which to try out a rule whose own zone is own:
// that, or the file's, or else UTC.
func (c *Context) ZoneOr(own *zone.Named) zone.Zone {
	if own == nil {
		own = c.Zone
	}
	return own.For(time.Time{})
}

// ReadDate reads a date without filling in what it leaves out.
func (c *Context) ReadDate(t source.Text) (datetext.Parsed, error) {
	reading, err := datetext.Read(t.String(), c.warningAt(t))
	if err != nil {
		return reading, settings.Locate(t, err)
	}
	if reading.ShortYear && !reading.IsDoubted && !c.KnowsCentury() {
		c.Report.Warn(t.Errorf("the two-digit year in %s is taken as %d", t.Quote(), reading.Year).Help("write all four digits"))
	}
	return reading, nil
}

// warningAt returns the options for reading t, with doubts reported as warnings.
func (c *Context) warningAt(t source.Text) *datetext.Options {
	options := *c.Text
	options.Warn = func(doubt *datetext.Error) { c.Report.Warn(settings.Locate(t, doubt)) }
	return &options
}

// NeedToday returns an error that points at t unless the settings fix today's date.
func (c *Context) NeedToday(t source.Text) error {
	if c.Now != 0 {
		return nil
	}
	return t.Errorf("%s depends on today's date, so the rules would change from build to build", t.Quote()).
		Help("write a full date, or fix today's date with ForceDate = 2026-01-01-00:00:00")
}

// Moment reads a date, with or without a time, as a reading of the rules' clock.
func (c *Context) Moment(t source.Text) (w civil.Wall, reading datetext.Parsed, err error) {
	if reading, err = c.ReadDate(t); err != nil {
		return 0, reading, err
	}
	if reading.Form != datetext.Epoch && (reading.Year == 0 || reading.NeedsNow()) {
		if err := c.NeedToday(t); err != nil {
			return 0, reading, err
		}
	}
	// Resolving in UTC keeps a clock time as written, even one that a gap skips.
	options := *c.Text
	options.Location, options.Now = time.UTC, max(c.Now, civil.MinWall+1).Instant(0).In(time.UTC)
	options.TodayIsMidnight = c.TodayIsMidnight
	resolved, err := datetext.Resolve(t.String(), reading, &options)
	if err != nil {
		return 0, reading, settings.Locate(t, err)
	}
	if reading.Location == nil && reading.Form != datetext.Epoch {
		return civil.WallOf(resolved), reading, nil
	}
	z := cmp.Or(c.Own, c.Zone)
	if z == nil {
		return 0, reading, t.Errorf("%s names an instant, but the rules have no zone to read it in", t.Quote()).Help("set TZ, or leave the zone out")
	}
	if w = z.Wall(resolved); !w.Valid() {
		return 0, reading, t.Errorf("%s is outside the years 1 to 9999 in %s", t.Quote(), z.Name)
	}
	return w, reading, nil
}

// Delta reads a delta.
func (c *Context) Delta(t source.Text) (calendar.Delta, error) {
	delta, err := datetext.ReadDelta(t.String(), c.warningAt(t))
	if err != nil {
		return delta, settings.Locate(t, err)
	}
	return delta, nil
}

// Weekdays reads a day of the week, or a range of them that may run over Sunday.
func (c *Context) Weekdays(t source.Text) (engine.Set, bool) {
	if day, ok := c.Text.Weekday(t.String()); ok {
		return engine.SetOf(day), true
	}
	from, to, _ := t.Cut("-")
	first, firstOK := c.Text.Weekday(from.String())
	last, lastOK := c.Text.Weekday(to.String())
	return Cycle(int(first), int(last), 0, 6), firstOK && lastOK
}

// Cycle returns the numbers from first to last, wrapping from high to low.
func Cycle(first, last, low, high int) engine.Set {
	if first <= last {
		return engine.Through(first, last)
	}
	return engine.Through(first, high) | engine.Through(low, last)
}
