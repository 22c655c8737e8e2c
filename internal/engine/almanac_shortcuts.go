package engine

import (
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// This file lets an almanac that needs no names pass over holiday lines: those
// that can be placed as one, and those that can no longer change anything.

// A lineBlock is consecutive holiday lines whose days depend on the kind of year alone.
type lineBlock struct {
	end   int // the position after its last line
	years [yearKinds]atomic.Pointer[[]batch]
}

// lineBlocks returns the blocks of several lines, by the position of their first.
func (r *CalendarRules) lineBlocks(memories yearMemories) map[int]*lineBlock {
	plain := func(line *HolidayLine) bool {
		for i := range line.Days {
			rule := &line.Days[i]
			if m := memories[rule]; m == nil || m.phases > 1 || m.moves < len(rule.Moves) || rule.First != 0 || rule.Last != 0 {
				return false
			}
		}
		return line.Group == 0 && line.Moved == nil && line.Substitute == nil && line.Limits.From == 0 && line.Limits.To == 0 && line.Limits.Except == nil
	}
	blocks := map[int]*lineBlock{}
	for start := 0; start < len(r.Holidays); {
		end := start
		for end < len(r.Holidays) && r.Holidays[end].Member == r.Holidays[start].Member && plain(&r.Holidays[end]) {
			end++
		}
		if end > start+1 {
			blocks[start] = &lineBlock{end: end}
		}
		start = max(end, start+1)
	}
	return blocks
}

// placeBlock places the block that starts at line i, if it can, and returns the position after it.
func (p *placing) placeBlock(i int) (end int, ok bool) {
	// A day of a block is within a year of the one that it comes from.
	first, last := p.first-366, p.last+366
	if p.keepsLines || p.sweep.memories == nil || first.Year() < civil.MinYear+2 || last.Year() > civil.MaxYear-2 {
		return i, false
	}
	block := (*p.plan.blocks.Load())[i]
	if block == nil {
		return i, false
	}
	lines := p.rules.Holidays[i:block.end]
	p.days = p.days[:0]
	for y := yearAround(first); y.first <= last; y.advance() {
		slot := &block.years[y.kind()]
		if slot.Load() == nil {
			slot.Store(new(p.uniteYear(lines, &y)))
		}
		for _, b := range *slot.Load() {
			b.first += y.first
			if b.bits &= b.span(p.first, p.last); b.bits != 0 {
				p.days = append(p.days, b)
			}
		}
	}
	p.rules.budget.Spend(len(p.days))
	p.close(lines[0].Member, p.days...)
	return block.end, true
}

// uniteYear returns the days that some lines yield from a year, counted from its start.
func (p *placing) uniteYear(lines []HolidayLine, y *calendarYear) []batch {
	const first, last = -366, 2 * 366
	days := newStrip(first, last)
	for i := range lines {
		for j := range lines[i].Days {
			rule := &lines[i].Days[j]
			for _, b := range p.sweep.memories[rule].recall(rule, y, p.sweep) {
				days.add(b)
			}
		}
	}
	return days.appendTo(nil, first, last)
}

// changesNothing reports whether a line has no day left that it could close.
func (p *placing) changesNothing(line *HolidayLine) bool {
	m := &p.members[line.Member]
	if p.keepsLines || line.Substitute != nil || line.Member == 0 && len(p.members) > 1 {
		return false
	}
	for ; m.offUntil <= p.last; m.offUntil += wordDays {
		if d := m.offUntil; (batch{first: d}).span(d, p.last)&^m.off.at(d) != 0 {
			return false
		}
	}
	return true
}
