<?php
/**
 * Sends the export to the browser.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Export;

const ACTION = 'flyleaf_export';

/**
 * The unescaped download URL for the current user.
 */
function export_url(): string {
	return add_query_arg(
		array(
			'action'   => ACTION,
			'_wpnonce' => wp_create_nonce( ACTION ),
		),
		admin_url( 'admin-post.php' )
	);
}

/**
 * Handles a request to export_url().
 */
function send_export(): void {
	check_admin_referer( ACTION );
	if ( ! current_user_can( 'edit_posts' ) ) {
		wp_die( esc_html__( 'You are not allowed to export reviews.', 'flyleaf' ), 403 );
	}

	nocache_headers();
	header( 'Content-Type: text/csv; charset=utf-8' );
	header( 'Content-Disposition: attachment; filename="flyleaf-reviews-' . current_time( 'Y-m-d' ) . '.csv"' );

	foreach ( csv_lines() as $line ) {
		echo $line; // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- It is a CSV download.
	}
}
