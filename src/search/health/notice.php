<?php
/**
 * Shows administrators a build in progress. The script in admin/ continues it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

use WP_Error;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\request_params;

use const Flyleaf\Search\Index\BATCH_SIZE;

/**
 * Finishes a short build at once, and prints a notice for a long one.
 */
function print_notice(): void {
	if ( ! can_manage_index() ) {
		return;
	}

	$error = is_build_short() ? advance_build( 1 ) : null;

	// The block editor hides notices.
	if ( get_current_screen()?->is_block_editor() ) {
		return;
	}

	if ( $error || ! is_build_usable() ) {
		print_progress( $error );
	} elseif ( isset( request_params()[ SENT_PARAM ] ) ) {
		wp_admin_notice( esc_html__( 'The search index is ready.', 'flyleaf' ), array( 'type' => 'success' ) );
	}
}

/**
 * Whether the build has something left to do, but no more than one batch.
 */
function is_build_short(): bool {
	if ( is_build_complete() ) {
		return false;
	}

	$progress = progress();

	return $progress['total'] - $progress['done'] <= BATCH_SIZE;
}

/**
 * Prints the notice with the progress bar.
 *
 * @param WP_Error|null $error Why the build has stopped, if it has.
 */
function print_progress( ?WP_Error $error ): void {
	enqueue_script( 'search/health/admin' );

	$progress = progress();
	$building = sprintf(
		'<div data-part="building" %s><p>%s</p><p><progress aria-label="%s" value="%d" max="%d"></progress> <span data-part="count">%s</span></p></div>',
		$error ? 'hidden' : '',
		esc_html__( 'Flyleaf is building its search index. Search works meanwhile, only more slowly. You can leave this page.', 'flyleaf' ),
		esc_attr__( 'Search index', 'flyleaf' ),
		$progress['done'],
		max( 1, $progress['total'] ),
		esc_html( $progress['description'] )
	);
	$failed   = sprintf(
		'<div data-part="failed" %s><p>%s <span data-part="error">%s</span></p><p class="hide-if-no-js"><button type="button" class="button" data-part="retry">%s</button></p></div>',
		$error ? '' : 'hidden',
		esc_html__( 'Flyleaf could not build its search index. Search still works, only more slowly.', 'flyleaf' ),
		esc_html( (string) $error?->get_error_message() ),
		esc_html__( 'Try again', 'flyleaf' )
	);
	$ready    = sprintf( '<p data-part="ready" hidden>%s</p>', esc_html__( 'The search index is ready.', 'flyleaf' ) );
	$form     = sprintf( '<div class="hide-if-js">%s</div>', form_html( __( 'Continue building', 'flyleaf' ), false ) );

	// phpcs:ignore WordPress.Security.EscapeOutput -- Escaped above. wp_admin_notice() would strip the form.
	echo wp_get_admin_notice(
		$building . $failed . $ready . $form, // phpcs:ignore WordPress.Security.EscapeOutput -- As above.
		array(
			'id'             => 'flyleaf-index-notice',
			'type'           => $error ? 'error' : 'info',
			'dismissible'    => true,
			'paragraph_wrap' => false,
			'attributes'     => array( 'tabindex' => '-1' ),
		)
	);
}
