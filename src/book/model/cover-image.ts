/**
 * Mirrors cover-image.php; both must pass tests/fixtures/cover-shapes.json.
 */
export type Shape = 'upright' | 'square' | 'wide';

export function shapeOf( width = 0, height = 0 ): Shape {
	if ( ! width || ! height || width * 10 <= height * 8 ) {
		return 'upright';
	}
	return width * 10 > height * 11 ? 'wide' : 'square';
}
