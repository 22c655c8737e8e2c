package check

import (
	"slices"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/rulefile"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
	"github.com/periodgen/periodgen/internal/zone"
)

func (c *checker) recurrences(entries []rulefile.Entry) {
	byName := map[string]*Recurrence{}
	for _, entry := range entries {
		if c.report.Full() {
			return
		}
		r := byName[nameKey(entry.Right)]
		if r == nil {
			r = &Recurrence{Name: c.name(entry.Right), Rule: &engine.Recurrence{}}
			byName[nameKey(entry.Right)], c.Recurrences = r, append(c.Recurrences, r)
		}
		if line, err := c.recurrence(c.context(entry), entry.Left); c.report.Add(err) {
			r.Lines = append(r.Lines, Line{entry, line.Series})
			unite(r.Rule, line)
		}
	}
	for _, r := range c.Recurrences {
		c.settleZone(r.Rule)
		r.Rule.Series = c.user.Unite(r.Rule.Series)
	}
}

// unite adds a line to a recurrence. A union is numbered from the first base
// that any of its lines has.
func unite(r, line *engine.Recurrence) {
	if r.Series == nil {
		r.Numbering = line.Numbering
	} else if n := firstNumbering(r.Numbering, line.Numbering); n != nil {
		r.Numbering = &engine.Numbering{Base: n.Base}
	}
	r.Series = append(r.Series, line.Series...)
}

func firstNumbering(a, b *engine.Numbering) *engine.Numbering {
	if a != nil {
		return a
	}
	return b
}

// settleZone gives r the file's zone or, without one, that which all its series have.
func (c *checker) settleZone(r *engine.Recurrence) {
	r.Zone = c.Settings.Zone
	if r.Zone == nil && len(r.Series) > 0 && !slices.ContainsFunc(r.Series, func(s engine.Series) bool { return !sameZone(s.Zone, r.Series[0].Zone) }) {
		r.Zone = r.Series[0].Zone
	}
	for i := range r.Series {
		if s := &r.Series[i]; sameZone(s.Zone, r.Zone) {
			s.Zone = nil
		}
	}
}

func sameZone(a, b *zone.Named) bool { return a == b || a != nil && b != nil && a.Name == b.Name }

// Recurrence checks one more definition against the program's settings and calendar.
func (p *Program) Recurrence(t source.Text, report *source.Report) (r *Recurrence) {
	report.Bounded(t, t.Len(), func() {
		c, entry := newChecker(p, report), rulefile.Entry{Left: t}
		if rule, err := c.recurrence(c.context(entry), t); report.Add(err) {
			r = &Recurrence{Lines: []Line{{entry, slices.Clone(rule.Series)}}, Rule: rule}
			c.settleZone(rule)
			rule.Series = c.user.Unite(rule.Series)
			p.readyRecurrence(rule)
		}
	})
	if !report.Failed() {
		newTrials(report).recurrence(r)
	}
	return r
}

func (c *checker) recurrence(context *notation.Context, t source.Text) (*engine.Recurrence, error) {
	body, q, err := context.SplitQualifiers(t)
	if err == nil {
		err = q.RefuseObserved()
	}
	if err != nil {
		return nil, err
	}
	s, err := parseSchedule(context, body, &q, true)
	if err != nil {
		return nil, err
	}
	r := &engine.Recurrence{Zone: c.Settings.Zone, Series: context.Lower(s), Numbering: s.Numbering}
	c.warnOfLostRoll(context, s, &q)
	if err := c.checkDuring(r, t); err != nil {
		return nil, err
	}
	return r, c.checkOccurs(r, t)
}

// recentYear is where the checks of a recurrence start to look. Any year gives the
// same verdict, but this one makes a better example, and tabulates the days that
// the first question is likely to need.
const recentYear = 2026

// occurs reports whether any of the series ever fires in z.
func occurs(series []engine.Series, z zone.Zone) bool {
	r, start := &engine.Recurrence{Series: series}, civil.YearStart(recentYear).At(0).Instant(0)
	_, ok := engine.NthFrom(r, z, start, 0)
	if !ok {
		_, ok = engine.NthFrom(r, z, start, -1)
	}
	return ok
}

// stepsMeet reports whether series with a step fire even if the clocks never
// change. One that meets its tests only once a change has shifted it is a mistake.
func stepsMeet(series []engine.Series) bool {
	if !slices.ContainsFunc(series, func(s engine.Series) bool { return s.Step != nil }) {
		return true
	}
	series = slices.Clone(series)
	for i := range series {
		series[i].Zone, series[i].During = nil, nil
	}
	return occurs(series, zone.Of(time.UTC))
}

// lostRun returns a reading of the series that a gap swallows, or zero, and its zone.
func (c *checker) lostRun(series []engine.Series) (civil.Wall, zone.Zone) {
	first, last := c.TableDays()
	from, to := first.At(0).Instant(0), last.At(0).Instant(0)
	recent := max(from, min(civil.YearStart(recentYear-1).At(0).Instant(0), to))
	for i := range slices.Backward(series) {
		s := &series[i]
		z := c.user.ZoneOr(s.Zone)
		w, ok := engine.Skipped(s, z, recent, to)
		if !ok && s.Limits.To != 0 {
			w, ok = engine.Skipped(s, z, from, recent)
		}
		if ok {
			return w, z
		}
	}
	return 0, zone.Zone{}
}

// checkOccurs returns an error if r never fires, and warns if a gap swallows a run.
func (c *checker) checkOccurs(r *engine.Recurrence, t source.Text) error {
	if len(r.Series) > 0 && r.Series[0].During != nil && c.report.Failed() {
		return nil // the period may be the one that is at fault
	}
	lost, lostIn := c.lostRun(r.Series)
	if !stepsMeet(r.Series) || !occurs(r.Series, r.Zone.For(time.Time{})) {
		d := t.Errorf("the recurrence never occurs").Help("no date passes all its tests; look for a day that its month lacks, a step that misses its hours, or a range that leaves nothing")
		if r.Series != nil && r.Series[0].During != nil {
			d.Help("its periods leave none of its times; a period includes its start, but not its end")
		} else if lost != 0 {
			d.Help("its times, such as %v, are skipped by clock changes; set Gap = shift, or choose another time", lost)
		}
		return d
	}
	if lost != 0 {
		c.report.Warn(t.Errorf("no run happens at %v, a time that the clocks of %v skip", lost, lostIn.Location()).
			Help("set Gap = shift to run it later that day, or choose a time that exists every day"))
	}
	return nil
}
