<?php
/**
 * Builds or rebuilds the index from a plain form.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

use function Flyleaf\Search\Suggest\clear_catalogue;
use function Flyleaf\Shared\restart_jobs;

const FORM_ACTION = 'flyleaf_build_search_index';

/**
 * In the URL after the form was sent.
 */
const SENT_PARAM = 'flyleaf-index-sent';

/**
 * A form with one button.
 *
 * @param bool $start_over Whether it resets the index first.
 */
function form_html( string $label, bool $start_over ): string {
	return sprintf(
		'<form method="post" action="%s"><input type="hidden" name="action" value="%s"><input type="hidden" name="_wpnonce" value="%s"><p><button class="button" name="start_over" value="%d">%s</button></p></form>',
		esc_url( admin_url( 'admin-post.php' ) ),
		FORM_ACTION,
		esc_attr( wp_create_nonce( FORM_ACTION ) ),
		$start_over,
		esc_html( $label )
	);
}

/**
 * Runs one step, then redirects back. The admin notice there continues the build.
 */
function handle_form(): void {
	if ( ! can_manage_index() ) {
		wp_die( esc_html__( 'Sorry, you are not allowed to build the search index.', 'flyleaf' ), 403 );
	}
	check_admin_referer( FORM_ACTION );

	if ( ! empty( $_POST['start_over'] ) ) {
		restart_jobs();
		clear_catalogue();
	}

	$error = advance_build( STEP_SECONDS );
	if ( $error ) {
		wp_die(
			esc_html( $error->get_error_message() ),
			esc_html__( 'The search index could not be built', 'flyleaf' ),
			array( 'back_link' => true )
		);
	}

	$referer = wp_get_referer();
	wp_safe_redirect( add_query_arg( SENT_PARAM, '1', $referer ? $referer : admin_url() ) );
	exit;
}

/**
 * Tells core to remove SENT_PARAM from the address bar, so that a reload does not repeat the message.
 *
 * @param string[] $params Those that it takes out.
 * @return string[]
 */
function add_removable_param( array $params ): array {
	return array_merge( $params, array( SENT_PARAM ) );
}
