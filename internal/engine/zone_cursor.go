package engine

import (
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A zoneCursor is a zone that remembers the span in which a search is, since
// in a zone with no index a span is slow to find.
type zoneCursor struct {
	zone.Zone
	span zone.Span
}

func (c *zoneCursor) spanAt(t civil.Instant) zone.Span {
	if t < c.span.Start || t >= c.span.End {
		c.span = c.Span(t)
	}
	return c.span
}
