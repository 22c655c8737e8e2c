package notation

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/engine"
	"github.com/periodgen/periodgen/internal/zone"
)

// A Schedule is what one definition of a recurrence says, in any notation.
type Schedule struct {
	Zone    *zone.Named // if the definition names its own
	Strands []Strand
	Moves   []engine.Move // applied to every strand
	Limits  engine.Limits // on the moved occurrences
	During  []engine.Test // the periods that they must be in, or not in

	Gap       engine.Gap // the notation's defaults
	Fold      engine.Fold
	Numbering *engine.Numbering
}

// A Strand is a part of a Schedule that has one set of times.
type Strand struct {
	Days   []engine.DayRule // their union; nil is every day
	Times  engine.Times
	Step   *engine.Step
	Limits engine.Limits // before any move

	// Fold, if set, is a fact about the strand that no setting overrides.
	Fold *engine.Fold
}

// AtReadings returns a strand for a rule that tests the clock. If it names no
// particular hours, it fires at each reading that the clock really shows.
func AtReadings(days []engine.DayRule, times engine.Times) Strand {
	strand := Strand{Days: days, Times: times}
	if times.Hours == engine.AllTimes().Hours {
		strand.Fold = new(engine.FoldBoth)
	}
	return strand
}

// A Base is where a schedule starts counting; Wall is zero if it has none.
type Base struct {
	Wall    civil.Wall
	HasTime bool
}

// NumberFrom numbers the occurrences from base, if there is one.
func (s *Schedule) NumberFrom(base civil.Wall) {
	if base != 0 {
		s.Numbering = &engine.Numbering{Base: base}
	}
}

// Lower turns a schedule into the engine's series.
func (c *Context) Lower(s *Schedule) []engine.Series {
	if n := s.Numbering; n != nil && n.Slots > 0 {
		if n.Moves = s.Moves; engine.UsesCalendar(s.Moves) {
			n.Business = c.Calendar.BusinessDays
		}
	}
	var during *engine.Period
	if s.During != nil {
		during = c.NewPeriod(engine.Term{Tests: s.During})
	}
	var all []engine.Series
	for _, strand := range s.Strands {
		series := c.lowerStrand(s, strand)
		series.During = during
		// Strands that differ only in their times share one table.
		if n := len(all); n > 0 && series.Days != nil && all[n-1].Days != nil && sameRules(series.Days, all[n-1].Days) {
			series.Days = all[n-1].Days
		}
		all = append(all, series)
	}
	return all
}

func (c *Context) lowerStrand(s *Schedule, strand Strand) engine.Series {
	series := engine.Series{Zone: s.Zone, Times: strand.Times, Step: strand.Step, Gap: s.Gap, Fold: s.Fold}
	engine.Metered(&series, c.Budget)
	if c.Gap != nil {
		series.Gap = *c.Gap
	}
	if c.Fold != nil {
		series.Fold = *c.Fold
	}
	if strand.Fold != nil {
		if series.Fold = *strand.Fold; series.Fold == engine.FoldBoth {
			series.Gap = engine.GapSkip
		}
	}
	switch {
	case engine.OnlyDrops(s.Moves):
		series.Days, series.Limits = c.days(WithMoves(strand.Days, s.Moves)), Intersect(strand.Limits, s.Limits)
	case strand.Step == nil && cutsAtDays(strand):
		series.Days, series.Limits = c.days(WithMoves(strand.BoundedDays(), s.Moves)), s.Limits
	default:
		inner := series
		inner.Zone, inner.Days, inner.Limits = nil, c.days(strand.Days), strand.Limits
		series.Moved = &engine.Moved{Source: inner, Moves: s.Moves}
		if engine.UsesCalendar(s.Moves) {
			series.Moved.Business = c.Calendar.BusinessDays
		}
		series.Days = c.days(WithMoves(nil, s.Moves))
		series.Times, series.Step, series.Limits = engine.Times{}, nil, s.Limits
	}
	beginAtInstant(&series)
	return series
}

// beginAtInstant makes a step whose limits begin at its base begin at that
// instant. A limit on the clock would hide the second pass of a fold, and let in
// steps from before a base that a gap shifts.
func beginAtInstant(s *engine.Series) {
	if p := s.Step; p != nil && s.Limits.From != 0 && s.Limits.From == cmp.Or(p.From, p.Base) {
		s.Step = new(*p)
		s.Step.From, s.Limits.From = s.Limits.From, 0
	}
}

// cutsAtDays reports whether the strand's limits keep or drop each day's times together.
func cutsAtDays(s Strand) bool {
	cuts := func(w civil.Wall) bool { return s.Times.First() < w.Clock() && w.Clock() <= s.Times.Last() }
	if bounded := s.Limits.From != 0 || s.Limits.To != 0; bounded && slices.ContainsFunc(s.Days, func(r engine.DayRule) bool { return !engine.OnlyDrops(r.Moves) }) {
		return false // a rule is bounded before its own moves
	}
	return s.Limits.Except == nil && !cuts(s.Limits.From) && !cuts(s.Limits.To)
}

// BoundedDays returns the strand's days, bounded to those that have a time
// within its limits.
func (s Strand) BoundedDays() []engine.DayRule {
	rules := orEveryDay(s.Days)
	for i := range rules {
		r := &rules[i]
		if from := s.Limits.From; from != 0 {
			r.First = max(r.First, (from-civil.Wall(s.Times.Last())-1).Day()+1)
		}
		if to := s.Limits.To; to != 0 {
			last := (to - civil.Wall(s.Times.First()) - 1).Day()
			if last == 0 {
				last-- // 0 would mean no bound
			}
			r.Last = min(cmp.Or(r.Last, last), last)
		}
	}
	return rules
}

func orEveryDay(rules []engine.DayRule) []engine.DayRule {
	if rules == nil {
		return []engine.DayRule{{}}
	}
	return slices.Clone(rules)
}

// WithMoves returns the rules with more moves.
func WithMoves(rules []engine.DayRule, moves []engine.Move) []engine.DayRule {
	rules = orEveryDay(rules)
	for i := range rules {
		if len(moves) > 0 {
			rules[i].Moves = slices.Concat(rules[i].Moves, moves)
		}
		simplify(&rules[i])
	}
	return rules
}

// simplify removes what cannot affect a rule's days, so that rules which mean
// the same look the same.
func simplify(r *engine.DayRule) {
	if months, days := UnitLength(r.Unit); r.StrideMonths == months && r.StrideDays == days {
		r.StrideMonths, r.StrideDays = 0, 0
	}
	if r.StrideMonths == 0 && r.StrideDays == 0 {
		r.Base = 0
		if r.Positions == nil && (r.NthWeekdays == nil || r.Months != 0) && r.Skip == engine.SkipOmit {
			r.Unit = engine.EachMonth
		}
	}
	if r.Unit != engine.EachWeek && r.Unit != engine.EachWeekYear && r.WeekNumbers == nil {
		r.Weeks = civil.Weeks{}
	}
}

// UnitLength returns the stride that visits every unit.
func UnitLength(unit engine.Unit) (months, days int) {
	switch unit {
	case engine.EachDay:
		return 0, 1
	case engine.EachWeek:
		return 0, 7
	case engine.EachMonth:
		return 1, 0
	case engine.EachQuarter:
		return 3, 0
	}
	return 12, 0
}

// Every returns a rule that visits every nth unit, from the one that holds base.
func Every(n int, unit engine.Unit, weeks civil.Weeks, base civil.Day) engine.DayRule {
	rule := engine.DayRule{Unit: unit, Weeks: weeks}
	months, days := UnitLength(unit)
	rule.StrideMonths, rule.StrideDays = n*months, n*days
	rule.Base, _ = rule.UnitAround(base)
	return rule
}

// days returns the set of the rules' days, or nil if that is every day.
func (c *Context) days(rules []engine.DayRule) *engine.Days {
	rules = WithMoves(rules, nil)
	if weekdays, ok := weekly(rules); ok {
		if weekdays == engine.EveryWeekday {
			return nil
		}
		return &engine.Days{Weekdays: weekdays}
	}
	return c.DaySet(rules...)
}

// DaySet returns the set of the days that any of the rules yields.
func (c *Context) DaySet(rules ...engine.DayRule) *engine.Days {
	source := engine.Metered(&engine.RuleDays{Rules: rules}, c.Budget)
	if engine.NeedCalendar(rules) {
		source.Business = c.Calendar.BusinessDays
	}
	return &engine.Days{Source: source}
}

// NewPeriod returns a period of the given terms, in the file's zone.
func (c *Context) NewPeriod(terms ...engine.Term) *engine.Period {
	return engine.Metered(&engine.Period{Zone: c.Zone, Terms: terms}, c.Budget)
}

// weekly returns the weekdays of rules that test nothing else.
func weekly(rules []engine.DayRule) (weekdays engine.Set, ok bool) {
	for _, r := range rules {
		if r.Months != 0 || r.MonthDays != nil || !reflect.DeepEqual(r, engine.DayRule{Weekdays: r.Weekdays}) {
			return 0, false
		}
		weekdays |= cmp.Or(r.Weekdays, engine.EveryWeekday)
	}
	return weekdays, true
}

// Elapsed returns a strand that fires every so many seconds from base.
func Elapsed(base civil.Wall, seconds int64) Strand {
	return Strand{Times: engine.AllTimes(), Step: &engine.Step{Base: base, Seconds: seconds, Offsets: engine.TimeOf(0)}}
}

// Position returns the position n as a range.
func Position(n int) engine.Range { return engine.Range{First: n, Last: n} }
