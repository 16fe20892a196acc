<?php
/**
 * Yoast SEO: two template variables are generated from the content, and are also used outside the head, as in REST.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Yoast_SEO;

use function Flyleaf\Sharing\variables_without_spoilers;

add_filter( 'wpseo_replacements', fn( $values, $source ) => variables_without_spoilers( $values, $source, array( '%%excerpt%%', '%%post_content%%' ) ), 10, 2 );
