<?php
/**
 * The picture that stands for a book or a page away from the site.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;

use function Flyleaf\Book\Blocks\cover_label;
use function Flyleaf\Book\image_shape;
use function Flyleaf\Book\shape_of;

/**
 * An image with an absolute URL.
 */
final class Image {

	/**
	 * Use one of the static functions.
	 *
	 * @param string $url    Its address.
	 * @param string $alt    Plain text.
	 * @param int    $id     Its attachment, or 0 for a linked cover.
	 * @param int    $width  In pixels, or 0 if unknown.
	 * @param int    $height In pixels, or 0 if unknown.
	 */
	private function __construct(
		public readonly string $url,
		public readonly string $alt,
		public readonly int $id = 0,
		public readonly int $width = 0,
		public readonly int $height = 0
	) {}

	/**
	 * A book's cover, if the visitor may see it. A typographic cover has no file.
	 */
	public static function of_cover( Book $book, string $size = 'large' ): ?self {
		if ( ! $book->exists() ) {
			return null;
		}

		$alt = cover_label( $book->title() );
		$url = $book->get( 'cover_url' );

		return self::of_attachment( $book->image_id(), $size, $alt ) ?? ( null === $url ? null : new self( (string) $url, $alt ) );
	}

	/**
	 * An image in the media library. Mail and social networks do not show SVG.
	 *
	 * @param string|null $alt Null for the attachment's own.
	 */
	public static function of_attachment( int $id, string $size = 'large', ?string $alt = null ): ?self {
		$source = image_shape( $id ) && 'image/svg+xml' !== get_post_mime_type( $id ) ? wp_get_attachment_image_src( $id, $size ) : false;

		return $source ? new self( $source[0], $alt ?? (string) get_post_meta( $id, '_wp_attachment_image_alt', true ), $id, (int) $source[1], (int) $source[2] ) : null;
	}

	/**
	 * The `twitter:card` that suits it. The large one would crop a cover to a strip.
	 */
	public function card_type(): string {
		return 'wide' === shape_of( $this->width, $this->height ) ? 'summary_large_image' : 'summary';
	}

	/**
	 * Its Open Graph tags. What is not known is empty.
	 *
	 * @return array<string, string>
	 */
	public function tags(): array {
		return array(
			'og:image'        => $this->url,
			'og:image:width'  => $this->width ? (string) $this->width : '',
			'og:image:height' => $this->height ? (string) $this->height : '',
			'og:image:alt'    => $this->alt,
			'twitter:card'    => $this->card_type(),
		);
	}
}
