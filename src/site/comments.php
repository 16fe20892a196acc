<?php
/**
 * The comments of a password-protected post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

/**
 * Until the password is given, core empties the Comments block of all but its heading.
 *
 * @param string $html The rendered block.
 */
function hide_locked_comments( string $html ): string {
	return post_password_required() ? '' : $html;
}
