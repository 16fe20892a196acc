<?php
/**
 * A change to the content that indexes and caches are built from.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * What changes.php passes to the `flyleaf_content_changed` action.
 */
final class Change {

	public const POST       = 'post';
	public const FIELD      = 'field';
	public const POST_TERMS = 'post-terms';
	public const TERM       = 'term';

	/**
	 * Only the posts' public text has changed, through a synced pattern.
	 */
	public const TEXT = 'text';

	/**
	 * Describes a change.
	 *
	 * @param string      $kind      One of the constants.
	 * @param int[]       $post_ids  The posts affected.
	 * @param string|null $post_type Their type, if there is one post and it is known.
	 * @param string|null $taxonomy  The taxonomy, for POST_TERMS and TERM.
	 * @param string|null $field     The field's name, for FIELD.
	 */
	public function __construct( public readonly string $kind, public readonly array $post_ids, public readonly ?string $post_type = null, public readonly ?string $taxonomy = null, public readonly ?string $field = null ) {}
}
