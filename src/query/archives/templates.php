<?php
/**
 * Names the two templates in the Site Editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Archives;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * Adds them to core's template types. Otherwise the post editor would offer them as custom templates.
 *
 * @param array<string, array<string, string>> $types Titles and descriptions, by slug.
 * @return array<string, array<string, string>>
 */
function add_template_types( array $types ): array {
	return $types + array(
		'taxonomy-' . TAXONOMIES['author'] => array(
			'title'       => _x( 'Book Author', 'template name', 'flyleaf' ),
			'description' => __( 'Displays your reviews of one author’s books.', 'flyleaf' ),
		),
		'taxonomy-' . TAXONOMIES['series'] => array(
			'title'       => _x( 'Book Series', 'template name', 'flyleaf' ),
			'description' => __( 'Displays your reviews of one series, in reading order.', 'flyleaf' ),
		),
	);
}
