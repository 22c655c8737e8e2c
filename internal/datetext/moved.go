package datetext

import (
	"strings"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/words"
)

// A move is a delta to add to the date that the rest of a text names.
type move struct {
	span
	delta calendar.Delta
	// countsDays is for "2 business days after Saturday", where Monday is the first.
	countsDays bool
}

// readMoved reads a date with a delta: "2027-03-01 +2 days", "2 weeks from
// Friday" or "Christmas 2 days ago". It reports whether the text has that shape.
func (o *Options) readMoved(text string, r *Parsed) (bool, *Error) {
	var firstErr *Error
	for at := 1; at < len(text); at++ {
		isSign := text[at] == '+' || text[at] == '-'
		if !isSign && (!isSpace(text[at-1]) || isSpace(text[at])) {
			continue
		}
		date, amount := spanOf(0, at), spanOf(at, len(text))
		link, end := o.Language.Lexicon().Find(text, at)
		isLinked := link.Is(words.IsAfter | words.IsBefore)
		if isLinked {
			date, amount = spanOf(end, len(text)), date
		} else if !isSign && !o.hasPast(amount.of(text)) {
			continue
		}
		if start := strings.TrimSpace(date.of(text)); !isLinked && len(start) <= 4 && digitsAt(start, 0) == len(start) {
			continue // "10-15 minutes" is a range, and has no century in it
		}
		d, clock, ok := o.readMove(only(text, amount))
		if !ok {
			continue
		}
		*r = Parsed{}
		if err := o.readDayOrHoliday(only(text, date, clock), r); err != nil {
			if firstErr == nil {
				firstErr = err
			}
			continue
		}
		if link.Is(words.IsBefore) {
			d.Delta = d.Neg()
		}
		isDays := d.Delta == calendar.Delta{Days: d.Days, Business: true}
		r.move = &move{span: amount, delta: d.Delta, countsDays: isLinked && isDays && !r.HasTime && !r.isInstant()}
		if r.doubt == nil {
			r.doubt = d.doubt
		}
		if r.Given |= gaveDate; hasClock(d.Delta) {
			r.Given |= gaveClock
		}
		return true, nil
	}
	return firstErr != nil, firstErr
}

// readMove reads the delta in text. Whole days may have a time of day after
// them, as in "+2 days at noon", whose place it also returns.
func (o *Options) readMove(text string) (d writtenDelta, clock span, ok bool) {
	// Without a unit, "-05:00" and "-12:00:00" belong to the date.
	if strings.Trim(text, "+-0123456789:., ") == "" && strings.Count(text, ":") < 3 {
		return d, clock, false
	}
	if d, ok := o.tryDelta(text); ok {
		return d, clock, true
	}
	var r Parsed
	s := newScanner(text, o)
	s.isTrial = true
	if tokens, err := s.scan(nil, o, &r); err != nil || len(tokens) == 0 || !r.HasTime || r.clockSpan.start < tokens[len(tokens)-1].end {
		return d, clock, false
	}
	if clock = spanOf(int(r.clockSpan.start), len(text)); !r.atSpan.isEmpty() {
		clock.start = r.atSpan.start
	}
	d, ok = o.tryDelta(text[:clock.start])
	return d, clock, ok && !hasClock(d.Delta)
}

// hasPast reports whether text ends with a word such as "ago".
func (o *Options) hasPast(text string) bool {
	text = strings.TrimSpace(text)
	return o.Is(text[strings.LastIndexByte(text, ' ')+1:], words.IsPast)
}

// only returns text with spaces in place of all but the spans, so offsets still hold.
func only(text string, spans ...span) string {
	kept := []byte(strings.Repeat(" ", len(text)))
	for _, s := range spans {
		copy(kept[s.start:], s.of(text))
	}
	return string(kept)
}

func hasClock(d calendar.Delta) bool { return d.Hours != 0 || d.Minutes != 0 || d.Seconds != 0 }

func (m *move) from(t time.Time, o *Options) (time.Time, *Error) {
	if m.countsDays {
		day := o.Calendar.AddBusinessDays(calendar.DateOf(t), m.delta.Days)
		if day.IsZero() {
			return time.Time{}, outOfRange(m.span)
		}
		return day.Start(t.Location()), nil
	}
	t, err := m.delta.AddTo(t, o.Calendar)
	if err != nil {
		return time.Time{}, m.errorf("%v", err)
	}
	return t, nil
}
