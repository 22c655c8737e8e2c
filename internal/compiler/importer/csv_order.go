package importer

import (
	"fmt"
	"slices"

	"github.com/periodgen/periodgen/internal/datetext"
)

// A ballot holds what the dates of a sheet say about their order.
type ballot struct {
	readable [orders]int
	// differs[a][b] is the first cell that the two orders read as different days,
	// and only[a][b] the first that a reads and b does not.
	differs, only [orders][orders]cell
}

func (b *ballot) count(c cell, dates *dateReader) {
	var readings [orders]datetext.Parsed
	var ok [orders]bool
	for o := range orders {
		r, err := dates.read(c.text, o)
		if readings[o], ok[o] = r, err == nil; ok[o] {
			b.readable[o]++
		}
	}
	for x := range orders {
		for y := range orders {
			if ok[x] && ok[y] && !sameDay(readings[x], readings[y]) && b.differs[x][y].text == "" {
				b.differs[x][y] = c
			}
			if ok[x] && !ok[y] && b.only[x][y].text == "" {
				b.only[x][y] = c
			}
		}
	}
}

// chooseOrder takes the order that reads the most dates. If several do, and they
// disagree on some date, it takes a DateFormat setting or a column of weekdays to decide.
func (s *sheet) chooseOrder() error {
	b := &s.ballot
	for _, r := range s.data {
		for _, column := range []int{s.start, s.end} {
			if c := s.dateCell(r, column); c.text != "" {
				b.count(c, s.dates)
			}
		}
	}
	most, set := slices.Max(b.readable[:]), monthFirst
	if s.DayFirst {
		set = dayFirst
	}
	if s.order = set; s.hasDateFormat && b.readable[set] == most {
		return nil
	}
	s.order = order(slices.Index(b.readable[:], most))
	var rivals []order // which read as many dates, some as other days
	for other := range orders {
		if b.readable[other] == most && b.differs[s.order][other].text != "" && b.only[s.order][other].text == "" {
			rivals = append(rivals, other)
		}
	}
	if rivals != nil {
		fitting := s.ordersByWeekday(append([]order{s.order}, rivals...))
		if len(fitting) != 1 {
			c := b.differs[s.order][rivals[0]]
			return s.at(c).Errorf("%q could be %s or %s, and no other date in the column tells which", c.text, s.spell(c, s.order), s.spell(c, rivals[0])).
				Help("set DateFormat = US (month first) or DateFormat = non-US (day first) in the rule file, or write the dates as YYYY-MM-DD")
		}
		s.order = fitting[0]
	}
	if proof := b.only[s.order][set]; s.hasDateFormat && b.differs[s.order][set].text != "" && proof.text != "" {
		s.report.Warn(s.at(proof).Errorf("%q has %v, so the whole column is read that way, against the DateFormat setting", proof.text, s.order).
			Help("correct this date if it is mistyped"))
	}
	return nil
}

func (s *sheet) spell(c cell, o order) string {
	r, _ := s.dates.read(c.text, o)
	if r.Year == 0 {
		return fmt.Sprintf("%d %v", r.Day, r.Month)
	}
	return fmt.Sprintf("%d %v %d", r.Day, r.Month, r.Year)
}

// readDate reads a cell in the sheet's order.
func (s *sheet) readDate(c cell) (datetext.Parsed, error) {
	r, err := s.dates.read(c.text, s.order)
	if err == nil {
		return r, nil
	}
	for other := range orders {
		proof := s.ballot.only[s.order][other]
		if _, err := s.dates.read(c.text, other); err == nil && proof.text != "" {
			return r, s.at(c).Errorf("%q has %v, but %q on line %d has %v", c.text, other, proof.text, proof.line, s.order).
				Help("correct one of them, or write the dates as YYYY-MM-DD")
		}
	}
	return r, s.dates.explain(s.at(c), c.text, err)
}
