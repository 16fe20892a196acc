<?php
/**
 * The definition of one book field.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * One book field, as defined in fields() or through `flyleaf_book_fields`.
 */
final class Field {

	/**
	 * Maps each field type to its JSON type.
	 */
	public const TYPES = array(
		'text'     => 'string',
		'series'   => 'string',
		'position' => 'string',
		'isbn'     => 'string',
		'date'     => 'string',
		'url'      => 'string',
		'integer'  => 'integer',
		'pages'    => 'integer',
		'year'     => 'integer',
		'rating'   => 'number',
		'dates'    => 'string',
		'status'   => 'string',
		'duration' => 'integer',
		'image'    => 'integer',
	);

	public const META_PREFIX = 'flyleaf_book_';

	/**
	 * Defines a field.
	 *
	 * @param string $name     Lower-case letters, digits and underscores.
	 * @param string $type     A key of TYPES.
	 * @param string $label    The label shown in the editors.
	 * @param string $help     A hint below its control.
	 * @param string $template Text to show around the value, with one `%s`.
	 */
	public function __construct(
		public readonly string $name,
		public readonly string $type,
		public readonly string $label,
		public readonly string $help,
		public readonly string $template,
		public readonly bool $searchable
	) {}

	/**
	 * The post meta key.
	 */
	public function meta_key(): string {
		return self::META_PREFIX . $this->name;
	}

	/**
	 * The JSON type of its values.
	 */
	public function json_type(): string {
		return self::TYPES[ $this->type ];
	}

	/**
	 * The REST API's value for an empty field.
	 */
	public function empty_value(): string|int {
		return 'string' === $this->json_type() ? '' : 0;
	}
}
