package check

import (
	"slices"
	"strings"

	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/notation/period"
	"github.com/periodgen/periodgen/internal/compiler/rulefile"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// maxNesting is how deep periods may refer to one another.
const maxNesting = 32

// A referent is a period, or all the events with one name. It is read on demand,
// so that a line may refer to a later one.
type referent struct {
	name   string
	period *Period
	events []*eventEntry
	rule   *engine.Period // once it is read
}

type eventEntry struct {
	rulefile.Entry
	line     engine.EventLine
	read, ok bool
}

// periodSet is the periods and events of a program.
type periodSet struct {
	*checker
	periods, events map[string]*referent // by identifier
	reading         []*referent
	depth           int // of definitions within definitions, named or not
	hours           *engine.Period
	hoursCalendar   *engine.Calendar
	costs           map[*engine.Period]periodCost

	spentOnConstants int64
}

// periodSet returns the set for a program whose periods and events have been read.
func (c *checker) periodSet() *periodSet {
	if c.named != nil {
		return c.named
	}
	c.named = &periodSet{checker: c, periods: map[string]*referent{}, events: map[string]*referent{}, costs: map[*engine.Period]periodCost{}}
	for _, p := range slices.Backward(c.Periods) {
		c.named.periods[p.Name.Ident] = &referent{name: p.Name.String(), period: p, rule: p.Rule}
	}
	for _, line := range c.Calendar.EventLines {
		c.named.addEvent(line.Name, &eventEntry{line: line, read: true, ok: true})
	}
	return c.named
}

func (s *periodSet) addEvent(name string, e *eventEntry) *referent {
	ident := Identifier(name)
	if s.events[ident] == nil {
		s.events[ident] = &referent{name: name}
	}
	s.events[ident].events = append(s.events[ident].events, e)
	return s.events[ident]
}

// eventsAndPeriods reads the two sections, which can refer to each other.
func (c *checker) eventsAndPeriods(doc *rulefile.Document) {
	c.named = nil
	s := c.periodSet()
	var periods, owners []*referent
	for _, entry := range doc.Entries[rulefile.Periods] {
		p := &Period{Name: c.name(entry.Right), Entry: entry, Rule: c.user.NewPeriod()}
		r := &referent{name: p.Name.String(), period: p}
		if engine.Labelled(p.Rule, p.Name.Ident); s.periods[p.Name.Ident] == nil {
			s.periods[p.Name.Ident] = r
		}
		c.Periods, periods = append(c.Periods, p), append(periods, r)
	}
	var events []*eventEntry
	for _, entry := range doc.Entries[rulefile.Events] {
		events = append(events, &eventEntry{Entry: entry})
		owners = append(owners, s.addEvent(displayName(entry.Right), events[len(events)-1]))
	}
	for i, e := range events {
		s.reading = append(s.reading[:0], owners[i])
		if s.readEvent(e); e.ok {
			c.Events, c.Calendar.EventLines = append(c.Events, e.Entry), append(c.Calendar.EventLines, e.line)
		}
	}
	s.reading = nil
	for _, r := range periods {
		s.ensure(r)
	}
}

func (s *periodSet) readEvent(e *eventEntry) {
	if e.read || s.report.Full() {
		return
	}
	line, err := s.event(s.context(e.Entry), e.Left)
	line.Name = displayName(e.Right)
	if e.line, e.read, e.ok = line, true, s.report.Add(err); e.ok {
		s.checkComment(e.Right)
	}
}

// ensure reads a referent if it has not been read.
func (s *periodSet) ensure(r *referent) {
	if r.rule != nil {
		return
	}
	s.reading = append(s.reading, r)
	defer func() { s.reading = s.reading[:len(s.reading)-1] }()
	if p := r.period; p != nil {
		if !s.report.Full() {
			s.report.Add(s.define(p.Rule, s.context(p.Entry), p.Entry.Left))
		}
		r.rule = p.Rule
		return
	}
	var lines []*engine.EventLine
	for _, e := range r.events {
		if s.readEvent(e); e.ok {
			lines = append(lines, &e.line)
		}
	}
	r.rule = engine.Labelled(s.ofEvents(lines...), "the event "+r.name)
}

// ofEvents returns the period in which any of the lines' events is under way.
func (s *periodSet) ofEvents(lines ...*engine.EventLine) *engine.Period {
	p := s.user.NewPeriod()
	p.Events = lines
	if slices.ContainsFunc(lines, func(l *engine.EventLine) bool { return l.From.Business || l.To.Business }) {
		p.Calendar = s.withoutEvents()
	}
	return p
}

// withoutEvents returns the calendar's days and hours. An event may depend on a
// period, and Go cannot initialize values that refer to each other.
func (s *periodSet) withoutEvents() *engine.Calendar {
	if c := s.Calendar; s.hoursCalendar == nil {
		s.hoursCalendar = &engine.Calendar{
			Zone: c.Zone, Rules: c.Rules, BusinessDays: c.BusinessDays, HolidayDays: c.HolidayDays, UsualDay: c.UsualDay, UsualWeek: c.UsualWeek,
		}
	}
	return s.hoursCalendar
}

// Period checks one more definition against the program's settings, calendar, periods and events.
func (p *Program) Period(t source.Text, report *source.Report) *engine.Period {
	c := newChecker(p, report)
	rule := c.user.NewPeriod()
	report.Bounded(t, t.Len(), func() { report.Add(c.periodSet().define(rule, c.context(rulefile.Entry{Left: t}), t)) })
	if !report.Failed() {
		newTrials(report).period(rule, t)
	}
	return rule
}

// parse reads a definition into rule.
func (s *periodSet) parse(rule *engine.Period, context *notation.Context, t source.Text) (err error) {
	if s.depth++; s.depth > 2*maxNesting {
		err = t.Errorf("periods refer to one another deeper than the limit of %d", maxNesting).Help("write some of them out")
	} else if rule.Terms, err = period.Parse(context, t, s); err == nil {
		err = s.checkCost(rule, t)
	}
	if s.depth--; err != nil {
		rule.Terms = nil
	}
	return err
}

// define is parse for a whole line, which must hold at some time.
func (s *periodSet) define(rule *engine.Period, context *notation.Context, t source.Text) error {
	if err := s.parse(rule, context, t); err != nil || s.report.Failed() { // a period that this one refers to may be missing
		return err
	}
	holds, constant := s.constant(rule)
	switch inScales := strings.Contains(t.String(), "{"); {
	case !constant:
		if s.cost(rule).events > 0 {
			probe(rule.NextChange)
		}
	case holds && (rule.Zone != nil || s.cost(rule).events == 0): // in another zone, events may leave gaps
		rule.Terms = []engine.Term{{}}
	case !holds && rule.Terms != nil && !inScales:
		return t.Errorf("the period never holds").Help("no time passes all its tests; look for a day that its month lacks, or for qualifiers that leave nothing")
	case !holds && rule.Terms != nil:
		rule.Terms = nil
		s.report.Warn(t.Errorf("the period never holds").Help(`its scales rule each other out; to say "or", put a comma between them, and for no time at all write none`))
	}
	return nil
}

func isBusinessHours(name source.Text) bool {
	return name.Is("business hours", "working hours", "opening hours", "open hours", "office hours", "work hours", "trading hours", "market hours")
}

// find returns what a name stands for. A line may give its own name to an event
// or to plain words, as in "weekends = Weekends".
func (s *periodSet) find(name source.Text) (found *referent, isOwnName bool) {
	ident := Identifier(name.String())
	for _, r := range []*referent{s.periods[ident], s.events[ident]} {
		if r == nil || ident == "" {
			continue
		}
		if len(s.reading) == 0 || r != s.reading[len(s.reading)-1] {
			return r, false
		}
		found = r
	}
	return found, found != nil
}

// Has implements period.Names.
func (s *periodSet) Has(name source.Text) bool {
	if strings.ContainsAny(name.String(), "{}") { // "mo {Jan}" is not the period Mo Jan
		return false
	}
	r, isOwnName := s.find(name)
	return r != nil && !isOwnName || isBusinessHours(name)
}

// Resolve implements period.Names.
func (s *periodSet) Resolve(name source.Text) (*engine.Period, error) {
	r, isOwnName := s.find(name)
	if (r == nil || isOwnName) && isBusinessHours(name) {
		if s.hours == nil {
			s.hours = engine.Labelled(s.user.NewPeriod(), "business hours")
			s.hours.Open, s.hours.Calendar = true, s.withoutEvents()
		}
		return s.hours, nil
	}
	if r == nil {
		return nil, s.Unknown(name)
	}
	if i := slices.Index(s.reading, r); i >= 0 {
		var chain []string
		for _, link := range s.reading[i:] {
			chain = append(chain, Identifier(link.name))
		}
		return nil, name.Errorf("the period refers to itself: %s is in %s", strings.Join(chain, " is in "), chain[0]).Help("remove one of these references")
	}
	if len(s.reading) > maxNesting && r.rule == nil {
		return nil, name.Errorf("periods refer to one another deeper than the limit of %d", maxNesting).Help("write some of them out")
	}
	s.ensure(r)
	return r.rule, nil
}

// Unknown implements period.Names.
func (s *periodSet) Unknown(name source.Text) error {
	if _, isOwnName := s.find(name); isOwnName {
		_, err := s.Resolve(name)
		return err
	}
	var names, events []string
	for _, known := range s.Periods {
		if _, isOwnName := s.find(known.Name.At); !isOwnName {
			names = append(names, known.Name.String())
		}
	}
	for ident, r := range s.events {
		if ident != "" && s.periods[ident] == nil {
			events = append(events, r.name)
		}
	}
	s.report.Budget().Spend(50 * (len(names) + len(events)))
	slices.Sort(events)
	if names = append(names, events...); names == nil {
		return name.Errorf("unknown period %s", name.Quote()).Help(`define it in *Periods, or write one such as "business hours" or "Mon-Fri 09:00-17:00"`)
	}
	return name.Errorf("unknown period %s", name.Quote()).Suggest(name.String(), append(names, "business hours"))
}

// Lasting implements period.Names.
func (s *periodSet) Lasting(c *notation.Context, t source.Text) (*engine.Period, error) {
	if own := ownZone(t); own != nil {
		c = new(*c)
		c.Own = own
	}
	line, err := s.event(c, t)
	return s.ofEvents(&line), err
}

// Days implements period.Names.
func (s *periodSet) Days(c *notation.Context, t source.Text, since notation.Base) (rules []engine.DayRule, hasTime bool, err error) {
	q := notation.Qualifiers{Since: notation.Base{Wall: since.Wall.Day().At(0)}}
	schedule, err := parseSchedule(c, t, &q, false)
	if err != nil {
		return nil, false, err
	}
	if !isWholeDays(schedule) || isSymbolic(t) || q.During != nil {
		return nil, true, nil
	}
	for _, strand := range schedule.Strands {
		strand.Limits = notation.Intersect(strand.Limits, schedule.Limits)
		rules = append(rules, notation.WithMoves(strand.BoundedDays(), schedule.Moves)...)
	}
	return rules, false, nil
}
