// Package dayspec reads the dates of holidays, hours and events: a date with or
// without a year, Easter, a holiday's name, a day near one of those, any of them
// plus or minus a delta, and runs of days between them.
package dayspec

import (
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/datetext"
	"github.com/periodgen/periodgen/internal/engine"
	"github.com/periodgen/periodgen/internal/words"
)

// A Spec is one day, or one day a year.
type Spec struct {
	Rule    engine.DayRule
	Clock   civil.Clock
	HasTime bool
}

// Dated reports whether the spec has a year.
func (s *Spec) Dated() bool { return s.Rule.Dates != nil }

// Parse reads a spec. Text that is a date is never taken for a holiday's name, so
// that "day after Thanksgiving" can be both the name and its definition.
func Parse(c *notation.Context, t source.Text) (*Spec, error) {
	spec, err := parseDate(c, t)
	if err != nil {
		if holidays := Holidays(c, t); holidays != nil {
			return &Spec{Rule: engine.DayRule{Holidays: holidays}}, nil
		}
	}
	return spec, err
}

func parseDate(c *notation.Context, t source.Text) (*Spec, error) {
	if t.Len() > datetext.MaxLength {
		return nil, t.Errorf("the date is longer than the limit of %d bytes", datetext.MaxLength).Help("write one date to a line")
	}
	if IsBareDate(t) {
		return date(c, t)
	}
	if date, delta, amount, ok := cutDelta(c, t); ok {
		// Version 5 lets the word stand in either part.
		if fields := date.Fields(); c.Text.Is(fields[len(fields)-1].String(), words.IsBusiness) {
			date, amount.Business = date.Before(fields[len(fields)-1]), true
		}
		moves, err := deltaMoves(delta, amount)
		if err != nil {
			return nil, err
		}
		return parseMoved(c, date, moves)
	}
	if rest, moves, ok := CutOffset(c, t); ok {
		return parseMoved(c, rest, moves)
	}
	if spec, ok := easter(t); ok {
		return spec, nil
	}
	if spec, err := inSystem(c, t); spec != nil || err != nil {
		if err == nil && !c.Text.NoSuggestions && c.Holidays.Find(t) != nil && !slices.Equal(c.Holidays.Find(t), c.Holidays.Find(c.RuleName)) {
			c.Holidays.Namesakes = append(c.Holidays.Namesakes, notation.Namesake{At: t, Date: spec.Rule})
		}
		return spec, err
	}
	spec, err := date(c, t)
	if fault, ok := errors.AsType[*source.Diagnostic](err); ok && !c.Text.NoSuggestions && c.Holidays.Find(t) == nil && !adviseHoliday(c, t, fault) {
		adviseSystem(t, fault)
		advise(c, t, fault)
	}
	return spec, err
}

// IsBareDate reports whether t has the shape of 2027-03-01. Lists of days are mostly
// such lines, and no other reading of them need be tried.
func IsBareDate(t source.Text) bool {
	text := t.String()
	return len(text) == len(time.DateOnly) && text[4] == '-' && text[7] == '-' && t.Slice(0, 4).IsNumber() && t.Slice(5, 7).IsNumber() && t.From(8).IsNumber()
}

// advise improves the date parser's error for what people try as a holiday.
func advise(c *notation.Context, t source.Text, fault *source.Diagnostic) {
	has := func(words ...string) bool {
		return slices.ContainsFunc(t.Fields(), func(w source.Text) bool { return w.Is(words...) })
	}
	switch {
	case strings.Contains(t.Lower(), "easter"), has("before", "after"):
		*fault = *t.Errorf("cannot read %s as a date", t.Quote()).Help(`write something like "Easter + 1 day", "2 days before Dec 25" or "Monday after Oct 31"`)
	case has("week", "weeks") && has("of", "in"):
		*fault = *t.Errorf("%s does not say which days", t.Quote()).Help(`write something like "Aug 1-14", "last 7 days of December" or "first Monday in August for 2 weeks"`)
	case has("weekdays", "weekends"):
		fault.Help(`write something like "every weekday" or "every Saturday and Sunday"`)
	}
}

func parseMoved(c *notation.Context, t source.Text, moves []engine.Move) (*Spec, error) {
	spec, err := Parse(c, t)
	if err == nil {
		spec.Rule.Moves = append(spec.Rule.Moves, moves...)
	}
	return spec, err
}

// cutDelta splits t at the first sign after which all the rest is a delta.
func cutDelta(c *notation.Context, t source.Text) (date, delta source.Text, amount calendar.Delta, ok bool) {
	text := t.String()
	for i := 1; i < len(text); i++ {
		if text[i] != '+' && text[i] != '-' {
			continue
		}
		// Without a unit, "-12:00:00" and "-0500" belong to the date.
		hasUnit := strings.Trim(text[i:], "+-0123456789:. ") != ""
		if !hasUnit && (text[i-1] != ' ' || strings.Count(text[i:], ":") < 3) {
			continue
		}
		tight := text[i:i+1] + strings.TrimLeft(text[i+1:], " ")
		if amount, err := datetext.ReadDelta(tight, c.Text); err == nil {
			_, _ = c.Delta(t.From(i)) // for any warning
			return t.Slice(0, i).Trim(), t.From(i), amount, true
		}
	}
	return date, delta, amount, false
}

func deltaMoves(t source.Text, d calendar.Delta) (moves []engine.Move, err error) {
	months, days := 12*int64(d.Years)+int64(d.Months), 7*int64(d.Weeks)
	seconds := 3600*int64(d.Hours) + 60*int64(d.Minutes) + int64(d.Seconds)
	if seconds%civil.SecondsPerDay != 0 || seconds != 0 && d.Business {
		return nil, t.Errorf("%s is not a whole number of days", t.Quote()).Help("write it in days, weeks, months or years")
	}
	businessDays := int64(d.Days)
	if !d.Business {
		days, businessDays = days+int64(d.Days)+seconds/civil.SecondsPerDay, 0
	}
	if max(31*months, -31*months, days, -days) > notation.MaxDays+600 || max(businessDays, -businessDays) > notation.MaxBusinessDays {
		return nil, t.Errorf("%s is more than the limit of 100 years or %d business days", t.Quote(), notation.MaxBusinessDays).Help("write a nearer date")
	}
	moves = []engine.Move{{Op: engine.AddMonths, N: int(months)}, {Op: engine.AddDays, N: int(days)}}
	if d.Business { // business arithmetic starts from the next business day
		moves = append(moves, engine.Move{Op: engine.Roll, N: 1}, engine.Move{Op: engine.AddBusinessDays, N: int(businessDays)})
	}
	return slices.DeleteFunc(moves, func(m engine.Move) bool { return m.N == 0 }), nil
}

// cutWeekday reads "Monday before" and its kin from the start of t.
func cutWeekday(c *notation.Context, t source.Text) (rest source.Text, moves []engine.Move, ok bool) {
	word, rest, _ := t.Cut(" ")
	if word.Is("the") {
		word, rest, _ = rest.Cut(" ")
	}
	weekday, ok := c.Text.Weekday(word.String())
	if !ok {
		return rest, nil, false
	}
	for _, r := range []struct {
		phrase string
		first  int
		op     engine.Op
	}{
		{"on or before", 0, engine.OnOrBefore}, {"on or after", 0, engine.OnOrAfter},
		{"before", -1, engine.OnOrBefore}, {"after", 1, engine.OnOrAfter},
		{"nearest to", -3, engine.OnOrAfter}, {"nearest", -3, engine.OnOrAfter},
	} {
		want, fields := strings.Fields(r.phrase), rest.Fields()
		if len(fields) > len(want) && slices.EqualFunc(fields[:len(want)], want, func(t source.Text, w string) bool { return t.Is(w) }) {
			if r.first != 0 {
				moves = []engine.Move{{Op: engine.AddDays, N: r.first}}
			}
			return rest.After(fields[len(want)-1]), append(moves, engine.Move{Op: r.op, N: int(weekday)}), true
		}
	}
	return rest, nil, false
}

// easter reads "[Orthodox] Easter [Sunday] [YEAR]".
func easter(t source.Text) (*Spec, bool) {
	fields, op := t.Fields(), engine.Easter
	skip := func(word string) bool {
		found := len(fields) > 0 && fields[0].Is(word)
		if found {
			fields = fields[1:]
		}
		return found
	}
	if skip("Orthodox") {
		op = engine.OrthodoxEaster
	}
	if !skip("Easter") {
		return nil, false
	}
	skip("Sunday")
	rule := engine.DayRule{Months: engine.SetOf(time.January), MonthDays: []int{1}}
	if len(fields) == 1 {
		year, err := fields[0].Int("year", 1000, civil.MaxYear)
		if err != nil {
			return nil, false
		}
		rule = engine.DayRule{Dates: []civil.Day{civil.YearStart(year)}}
	}
	rule.Moves = []engine.Move{{Op: op}}
	return &Spec{Rule: rule}, len(fields) <= 1
}

func date(c *notation.Context, t source.Text) (*Spec, error) {
	r, err := c.ReadDate(t)
	if err != nil {
		return nil, err
	}
	switch _, isWeekday := c.Text.Weekday(t.String()); {
	case r.Form == datetext.NoDay:
		return nil, t.Errorf("%s is a time with no date", t.Quote()).Help("write the date too")
	case r.Form == datetext.Named:
		return nil, t.Errorf("%s is not a date", t.Quote()).Help(`write one such as "Dec 25", "last Monday in May" or "Easter - 2 days"`)
	case r.Form == datetext.Relative && isWeekday:
		return nil, t.Errorf("%s alone means that day of the current week", t.Quote()).Help(`write "every %s"`, t)
	case r.Form != datetext.Epoch && !r.NeedsNow() && r.Given&datetext.GaveDay == 0:
		c.Report.Warn(t.Errorf("%s names no day, so it stands for just one", t.Quote()).Help("write the day too"))
	}
	if r.Year != 0 || r.NeedsNow() || r.Form == datetext.Epoch {
		w, _, err := c.Moment(t)
		return &Spec{Rule: engine.DayRule{Dates: []civil.Day{w.Day()}}, Clock: w.Clock(), HasTime: r.HasTime || w.Clock() != 0}, err
	}
	if r.Location != nil {
		return nil, t.Errorf("a date without a year cannot have its own zone").Help("write it in the zone of the TZ setting")
	}
	spec := &Spec{Rule: yearly(r, c.Weeks), Clock: r.Clock % civil.FullDay, HasTime: r.HasTime}
	if r.Clock == civil.FullDay {
		spec.Rule.Moves = []engine.Move{{Op: engine.AddDays, N: 1}}
	}
	return spec, nil
}

func yearly(r datetext.Parsed, weeks civil.Weeks) engine.DayRule {
	rule := engine.DayRule{Unit: engine.EachYear}
	if r.Month != 0 && (r.Form == datetext.MonthDay || r.Form == datetext.NthWeekday) {
		rule.Unit, rule.Months = engine.EachMonth, engine.SetOf(r.Month)
	}
	switch r.Form {
	case datetext.MonthDay:
		rule.MonthDays = []int{r.Day}
	case datetext.YearDay:
		rule.YearDays = []int{r.Day}
	case datetext.WeekDate:
		rule.Unit, rule.Weeks = engine.EachWeekYear, weeks
		fallthrough
	default:
		rule.NthWeekdays = []engine.NthWeekday{{N: r.Nth, Weekday: r.Weekday}}
		return rule
	}
	if r.HasWeekday {
		rule.Weekdays = engine.SetOf(r.Weekday)
	}
	return rule
}
