<?php
/**
 * A named change to a loop's query.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Closure;

use function Flyleaf\Book\can_see_fields;

/**
 * One preset, as given to register_query_preset().
 */
final class Preset {

	/**
	 * Defines a preset.
	 *
	 * @param string $name  What loops store.
	 * @param string $label Its name in the editor.
	 */
	public function __construct( public readonly string $name, public readonly string $label, private readonly Closure $callback ) {}

	/**
	 * Adds a preset, or replaces the one with that name.
	 *
	 * @param string $name  What loops store.
	 * @param string $label Its name in the editor.
	 */
	public static function register( string $name, string $label, Closure $callback ): void {
		add_filter( 'flyleaf_query_presets', fn( array $presets ): array => array_replace( $presets, array( $name => new self( $name, $label, $callback ) ) ) );
	}

	/**
	 * Every preset, by name.
	 *
	 * @return array<string, self>
	 */
	public static function all(): array {
		/**
		 * Filters the presets. Unset one to withdraw it; add one with register_query_preset().
		 *
		 * @param array<string, Preset> $presets By name.
		 */
		return apply_filters( 'flyleaf_query_presets', array() );
	}

	/**
	 * The preset with a name, if there is one.
	 *
	 * @param mixed $name What a loop or a request holds.
	 */
	public static function named( mixed $name ): ?self {
		return is_string( $name ) ? self::all()[ $name ] ?? null : null;
	}

	/**
	 * Changes a query. The front end and the editor's preview both come through here.
	 *
	 * @param array<string, mixed> $args    The query's arguments.
	 * @param int                  $post_id The current post where the loop is placed, or 0.
	 * @return array<string, mixed>
	 */
	public function apply( array $args, int $post_id, int $page, bool $is_rest ): array {
		$context = array(
			// The posts related to a protected post would reveal its fields.
			'post_id'  => can_see_fields( $post_id ) ? $post_id : 0,
			'is_rest'  => $is_rest,
			'per_page' => (int) ( $args['posts_per_page'] ?? get_option( 'posts_per_page' ) ),
			'page'     => max( 1, $page ),
		);
		$changed = ( $this->callback )( $args, $context );

		if ( ! is_array( $changed ) ) {
			/* translators: %s: A preset's name. */
			$message = __( 'The callback of the preset “%s” must return the query’s arguments as an array.', 'flyleaf' );
			_doing_it_wrong( 'Flyleaf\register_query_preset', esc_html( sprintf( $message, $this->name ) ), '' );
			return $args;
		}

		// Anyone can ask for any preset, so none may choose the status.
		unset( $changed['post_status'] );

		return array( 'ignore_sticky_posts' => true ) + $changed + array_intersect_key( $args, array( 'post_status' => true ) );
	}
}
