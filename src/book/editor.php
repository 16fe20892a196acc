<?php
/**
 * Loads the Book panel and the bindings source in the block editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * The field definitions in the shape of `BookField` in model/field.ts.
 *
 * @return list<array<string, mixed>>
 */
function fields_for_scripts(): array {
	return array_map( fn( Field $field ) => get_object_vars( $field ) + array( 'metaKey' => $field->meta_key() ), array_values( fields() ) );
}

/**
 * The rating symbols in the shape of model/rating-symbol.ts.
 *
 * @return array{all: array<string, array<string, mixed>>, saved: string}
 */
function symbols_for_scripts(): array {
	$ratings  = range( 0.25, 5, 0.25 );
	$describe = fn( Rating_Symbol $symbol ) => get_object_vars( $symbol ) + array(
		'css'   => $symbol->css(),
		'words' => array_combine( array_map( 'strval', $ratings ), array_map( $symbol->words( ... ), $ratings ) ),
	);

	return array(
		'all'   => array_map( $describe, Rating_Symbol::all() ),
		'saved' => Rating_Symbol::chosen()->name,
	);
}

/**
 * Loads the script and the panel's styles.
 */
function enqueue_editor_assets(): void {
	enqueue_script(
		'book/editor',
		array(
			'flyleafBookFields'    => fields_for_scripts(),
			'flyleafBookSections'  => field_sections(),
			'flyleafRatingSymbols' => symbols_for_scripts(),
		)
	);
	enqueue_style( 'book/editor/editor.css' );
}

/**
 * Loads the styles of stars, covers, cards and the book search in the editor's canvas.
 */
function enqueue_canvas_styles(): void {
	if ( is_admin() ) {
		enqueue_stars_style();
		enqueue_style( 'book/css/cover.css' );
		enqueue_style( 'book/css/card.css' );
		enqueue_style( 'book/css/spoiler.css' );
		enqueue_style( 'book/css/canvas.css' );
		enqueue_style( 'book/editor/book-search.css' );
		enqueue_style( 'book/editor/canvas/below-title.css' );
	}
}
