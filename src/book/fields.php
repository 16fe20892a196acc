<?php
/**
 * Defines the book fields. Everything else reads them from here.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * The built-in fields.
 *
 * @return array<string, array<string, string|bool>>
 */
function default_fields(): array {
	return array(
		'title'            => array(
			'label'      => __( 'Book title', 'flyleaf' ),
			'help'       => __( 'Only needed if it differs from the post’s title.', 'flyleaf' ),
			'searchable' => true,
		),
		'author'           => array(
			'label'      => _x( 'Author', 'of a book', 'flyleaf' ),
			'help'       => __( 'Separate several authors with commas.', 'flyleaf' ),
			'searchable' => true,
		),
		'rating'           => array(
			'label' => __( 'Rating', 'flyleaf' ),
			'type'  => 'rating',
		),
		'length'           => array(
			'label' => __( 'Pages', 'flyleaf' ),
			'type'  => 'pages',
		),
		'isbn'             => array(
			'label'      => __( 'ISBN', 'flyleaf' ),
			'type'       => 'isbn',
			'searchable' => true,
		),
		'series'           => array(
			'label'      => __( 'Series', 'flyleaf' ),
			'type'       => 'series',
			'searchable' => true,
		),
		'series_position'  => array(
			'label' => __( 'Number in series', 'flyleaf' ),
			'type'  => 'position',
			'help'  => __( 'For example 2, 0.5 or 1-3.', 'flyleaf' ),
		),
		'publisher'        => array(
			'label' => __( 'Publisher', 'flyleaf' ),
		),
		'format'           => array(
			'label' => _x( 'Format', 'of a book', 'flyleaf' ),
			'help'  => __( 'For example paperback or audiobook.', 'flyleaf' ),
		),
		'year'             => array(
			'label' => __( 'First published', 'flyleaf' ),
			'type'  => 'year',
			'help'  => __( 'A year. Use a minus sign for BCE.', 'flyleaf' ),
		),
		'finished'         => array(
			'label' => __( 'Date finished', 'flyleaf' ),
			'type'  => 'date',
			'help'  => __( 'Filled in when you save a book that you were reading as Read. Moves to Earlier reads when you read it again.', 'flyleaf' ),
		),
		'goodreads_url'    => array(
			'label' => __( 'Goodreads link', 'flyleaf' ),
			'type'  => 'url',
		),
		'buy_url'          => array(
			'label' => __( 'Shop link', 'flyleaf' ),
			'type'  => 'url',
		),
		'cover_url'        => array(
			'label' => __( 'Cover image link', 'flyleaf' ),
			'type'  => 'url',
			'help'  => __( 'Used when there is no cover image, and no upright or square featured image.', 'flyleaf' ),
		),
		'status'           => array(
			'label' => __( 'Reading status', 'flyleaf' ),
			'type'  => 'status',
			'help'  => __( 'Books marked Reading or To read are public in the Reading List. Drafts are too, if their writer may publish: only the title, author, series and cover. Private and protected posts never are.', 'flyleaf' ),
		),
		'earlier_reads'    => array(
			'label' => __( 'Earlier reads', 'flyleaf' ),
			'type'  => 'dates',
			'help'  => __( 'When you finished it before, such as 2019-04-29, 2021-01-03.', 'flyleaf' ),
		),
		'duration'         => array(
			'label' => _x( 'Duration', 'of an audiobook', 'flyleaf' ),
			'type'  => 'duration',
			'help'  => __( 'For example 16h 10m or 16:10.', 'flyleaf' ),
		),
		'narrator'         => array(
			'label'      => __( 'Narrator', 'flyleaf' ),
			'searchable' => true,
		),
		'contributors'     => array(
			'label'      => __( 'Contributors', 'flyleaf' ),
			'help'       => __( 'Translators, illustrators and others.', 'flyleaf' ),
			'searchable' => true,
		),
		'source'           => array(
			'label' => _x( 'Source', 'of a copy of a book', 'flyleaf' ),
			'help'  => __( 'Shown as a disclosure, such as “Review copy from the publisher”.', 'flyleaf' ),
		),
		'content_warnings' => array(
			'label' => __( 'Content warnings', 'flyleaf' ),
			'help'  => __( 'Folded away until a reader opens them.', 'flyleaf' ),
		),
		'cover_id'         => array(
			'label' => __( 'Cover image', 'flyleaf' ),
			'type'  => 'image',
			'help'  => __( 'Used instead of the featured image, which can then be a wide banner.', 'flyleaf' ),
		),
	);
}

/**
 * How the editors group and order the fields. The section without a label is always open, and has plugins' fields too.
 *
 * @return list<array{name: string, label: string, fields: list<string>}>
 */
function field_sections(): array {
	$labels = array(
		'main'      => '',
		'edition'   => __( 'Edition', 'flyleaf' ),
		'audiobook' => __( 'Audiobook', 'flyleaf' ),
		'cover'     => _x( 'Cover', 'of a book', 'flyleaf' ),
		'more'      => __( 'More details', 'flyleaf' ),
	);
	$groups = array(
		'main'      => array( 'title', 'author', 'rating', 'status', 'finished', 'series', 'series_position' ),
		'edition'   => array( 'isbn', 'format', 'length', 'year', 'publisher', 'contributors' ),
		'audiobook' => array( 'narrator', 'duration' ),
		'cover'     => array( 'cover_id', 'cover_url' ),
		'more'      => array( 'source', 'content_warnings', 'earlier_reads', 'goodreads_url', 'buy_url' ),
	);

	$defined        = array_keys( fields() );
	$groups['main'] = array_merge( $groups['main'], array_diff( $defined, ...array_values( $groups ) ) );

	$sections = array();
	foreach ( $labels as $name => $label ) {
		$fields = array_values( array_intersect( $groups[ $name ], $defined ) );
		if ( $fields ) {
			$sections[] = compact( 'name', 'label', 'fields' );
		}
	}

	return $sections;
}

/**
 * Every book field, by name.
 *
 * @param bool $needs_labels False takes the labels in whatever language was last used. Finding the language is most of the cost.
 * @return array<string, Field>
 */
function fields( bool $needs_labels = true ): array {
	// A grid calls this hundreds of times, so cache everything except the filter.
	static $defaults = array(), $locale = null, $last_definitions = null, $fields = array();

	$locale              = $needs_labels || null === $locale ? determine_locale() : $locale;
	$defaults[ $locale ] = $defaults[ $locale ] ?? default_fields();

	/**
	 * Filters the book fields. Add the filter before `init` reaches priority 20.
	 *
	 * @param array<string, array<string, mixed>> $definitions By name: `label`, `type`, `help`, `template` and `searchable`.
	 */
	$definitions = apply_filters( 'flyleaf_book_fields', $defaults[ $locale ] );

	if ( $definitions !== $last_definitions ) {
		$last_definitions = $definitions;
		$fields           = array();
		foreach ( $definitions as $name => $definition ) {
			$fields[ $name ] = make_field( (string) $name, (array) $definition );
		}
		$fields = array_filter( $fields );
	}

	return $fields;
}

/**
 * Validates a definition and fills in its defaults.
 *
 * @param array<mixed> $definition Its entry in `flyleaf_book_fields`.
 */
function make_field( string $name, array $definition ): ?Field {
	$type = (string) ( $definition['type'] ?? 'text' );

	if ( ! preg_match( '/^[a-z][a-z0-9_]*$/D', $name ) || ! isset( Field::TYPES[ $type ] ) ) {
		_doing_it_wrong(
			'flyleaf_book_fields',
			esc_html(
				sprintf(
					/* translators: 1: A field's name. 2: A list of types. */
					__( 'The book field “%1$s” needs a name of lower-case letters, digits and underscores, and one of these types: %2$s.', 'flyleaf' ),
					$name,
					implode( ', ', array_keys( Field::TYPES ) )
				)
			),
			''
		);
		return null;
	}

	return new Field(
		$name,
		$type,
		(string) ( $definition['label'] ?? $name ),
		(string) ( $definition['help'] ?? '' ),
		(string) ( $definition['template'] ?? '' ),
		(bool) ( $definition['searchable'] ?? false )
	);
}

/**
 * Finds the field that is stored under a meta key.
 */
function field_for_meta_key( mixed $meta_key ): ?Field {
	if ( ! is_string( $meta_key ) || ! str_starts_with( $meta_key, Field::META_PREFIX ) ) {
		return null;
	}

	return fields()[ substr( $meta_key, strlen( Field::META_PREFIX ) ) ] ?? null;
}
