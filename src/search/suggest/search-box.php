<?php
/**
 * Turns a Search block with `flyleafSuggest` into a combobox. It stays an ordinary form.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Suggest;

use WP_Block;
use WP_HTML_Tag_Processor;

use function Flyleaf\Book\enqueue_stars_style;
use function Flyleaf\Search\Instant\is_live;
use function Flyleaf\Search\Instant\set_attributes;
use function Flyleaf\Search\Instant\too_long_message;
use function Flyleaf\Shared\enqueue_script_module;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\plain_text;

const STORE = 'flyleaf/suggest';

/**
 * See Box in lazy/box.ts.
 */
const CLOSED_BOX = array(
	'isOpen'   => false,
	'activeId' => null,
	'note'     => '',
	'status'   => '',
);

/**
 * Declares the attribute.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function add_attribute( array $args, string $name ): array {
	if ( 'core/search' === $name ) {
		$args['attributes']['flyleafSuggest'] = array( 'type' => 'boolean' );
	}

	return $args;
}

/**
 * Offers the style that the header's box has: small, and on a phone only an icon until it is tapped.
 */
function register_compact_style(): void {
	register_block_style(
		'core/search',
		array(
			'name'  => 'compact',
			'label' => _x( 'Compact', 'Style variation name', 'flyleaf' ),
		)
	);
}

/**
 * Adds the directives and the list. In a live loop the box searches that loop instead.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function add_suggestions( string $html, array $parsed, WP_Block $block ): string {
	if ( has_class( $parsed, 'is-style-compact' ) ) {
		enqueue_style( 'search/suggest/compact.css' );
	}

	$end = strrpos( $html, '</div>' );
	if ( empty( $parsed['attrs']['flyleafSuggest'] ) || is_live( $block ) || ! $end ) {
		return $html;
	}

	configure_store();
	$list_id = wp_unique_prefixed_id( 'flyleaf-suggestions-' );
	$label   = plain_text( (string) ( $block->attributes['label'] ?? '' ) );

	$tags = new WP_HTML_Tag_Processor( substr_replace( $html, panel_html( $list_id ), $end, 0 ) );
	$tags->next_tag();
	$tags->add_class( 'flyleaf-suggest' );
	// A page can have several search landmarks.
	$tags->set_attribute( 'aria-label', '' === $label ? __( 'Search', 'flyleaf' ) : $label );
	// With "Button only" the form is core's, so each directive names its store.
	$tags->set_attribute( 'data-wp-interactive', $tags->get_attribute( 'data-wp-interactive' ) ?? STORE );

	$tags->next_tag( array( 'class_name' => 'wp-block-search__inside-wrapper' ) );
	$tags->set_attribute( 'data-wp-context', STORE . '::' . wp_json_encode( array( 'box' => CLOSED_BOX ) ) );

	$tags->next_tag( array( 'tag_name' => 'input' ) );
	set_attributes(
		$tags,
		array(
			// Preact would put this value back whenever another attribute changed.
			'value'                               => false,
			'role'                                => 'combobox',
			'aria-autocomplete'                   => 'list',
			'aria-controls'                       => $list_id,
			'aria-expanded'                       => 'false',
			'autocomplete'                        => 'off',
			'enterkeyhint'                        => 'search',
			'data-wp-bind--aria-expanded'         => STORE . '::context.box.isOpen',
			'data-wp-bind--aria-activedescendant' => STORE . '::context.box.activeId',
			'data-wp-bind--aria-keyshortcuts'     => STORE . '::state.shortcut',
			'data-wp-init'                        => STORE . '::callbacks.catchUp',
			'data-wp-on--focus'                   => STORE . '::actions.handle',
			'data-wp-on--input'                   => STORE . '::actions.handle',
			'data-wp-on--keydown'                 => STORE . '::actions.handle',
			'data-wp-on--blur'                    => STORE . '::actions.handle',
		)
	);

	return $tags->get_updated_html();
}

/**
 * Loads the store, and gives it its addresses and its words.
 */
function configure_store(): void {
	enqueue_script_module( 'search/suggest/view' );
	enqueue_style( 'search/suggest/suggest.css' );
	enqueue_stars_style();

	wp_interactivity_config(
		STORE,
		array(
			'homeUrl'      => home_url( '/' ),
			'catalogueUrl' => add_query_arg( CATALOGUE_PARAM, catalogue_version(), home_url( '/' ) ),
			'isLoggedIn'   => is_user_logged_in(),
			'text'         => array(
				'author'    => _x( 'Author', 'of a book', 'flyleaf' ),
				'series'    => __( 'Series', 'flyleaf' ),
				'separator' => wp_get_list_item_separator(),
				'seeAll'    => __( 'See all results', 'flyleaf' ),
				'none'      => __( 'No title, author or series matches.', 'flyleaf' ),
				'tooLong'   => too_long_message(),
				'partial'   => __( 'No book has every word. These have the most.', 'flyleaf' ),
				/* translators: %s: The corrected search text. */
				'corrected' => __( 'Showing results for “%s”', 'flyleaf' ),
				/* translators: %s: A number. */
				'count'     => __( 'Suggestions: %s', 'flyleaf' ),
			),
		)
	);
}

/**
 * The list, what screen readers hear of it, and the switch that WCAG asks of a one-key shortcut.
 */
function panel_html( string $list_id ): string {
	return sprintf(
		'<div data-wp-interactive="%1$s"><div class="flyleaf-suggest__panel" hidden data-wp-bind--hidden="!context.box.isOpen" data-wp-class--opens-left="context.box.opensLeft" data-wp-on--mousedown="actions.handle" data-wp-on--click="actions.handle">'
			. '<p hidden data-wp-bind--hidden="!context.box.note" data-wp-text="context.box.note"></p>'
			. '<ul id="%2$s" role="listbox" tabindex="-1" aria-label="%3$s"></ul></div>'
			. '<span class="screen-reader-text" aria-live="polite" data-wp-text="context.box.status"></span>'
			. '<button type="button" class="flyleaf-suggest__switch" hidden data-wp-bind--hidden="!state.hasKeyboard" data-wp-bind--aria-pressed="state.isShortcutOn" data-wp-on--click="actions.toggleShortcut">%4$s</button></div>',
		STORE,
		$list_id,
		esc_attr__( 'Suggestions', 'flyleaf' ),
		esc_html__( 'Use the / key to search', 'flyleaf' )
	);
}
