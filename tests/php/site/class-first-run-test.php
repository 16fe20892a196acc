<?php
/**
 * The notice that a new owner sees.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use const Flyleaf\Site\DISMISS_ACTION;
use const Flyleaf\Site\WELCOME_DISMISSED;

/**
 * The notice that a new owner sees.
 */
class First_Run_Test extends Test_Case {

	/**
	 * Test sites start with the notice dismissed.
	 */
	protected function setUp(): void {
		parent::setUp();
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		delete_option( WELCOME_DISMISSED );
	}

	/**
	 * It keeps to two screens, and to those who choose the theme.
	 */
	public function test_who_sees_it_and_where(): void {
		$this->log_in_as( 'administrator' );
		$this->assertSame( array( 'Import', 'Write a review', 'Customise', 'Dismiss' ), $this->links_on( 'themes' ) );
		$this->assertCount( 4, $this->links_on( 'dashboard' ) );
		$this->assertSame( array(), $this->links_on( 'edit-post' ) );

		$this->log_in_as( 'editor' );
		$this->assertSame( array(), $this->links_on( 'dashboard' ) );
	}

	/**
	 * A site with posts may have reviews among them.
	 */
	public function test_it_offers_to_find_reviews_in_posts(): void {
		$this->log_in_as( 'administrator' );
		$this->create_post();
		$this->create_post();
		$this->assertSame( 'Find reviews in my posts', $this->links_on( 'themes' )[0] );

		wp_get_current_user()->add_cap( 'edit_others_posts', false );
		$this->assertSame( 'Import', $this->links_on( 'themes' )[0] );
	}

	/**
	 * No link leads to a refusal.
	 */
	public function test_it_offers_only_what_the_user_may_do(): void {
		$this->log_in_as( 'administrator' );
		wp_get_current_user()->add_cap( 'edit_theme_options', false );
		$this->assertSame( array( 'Import', 'Write a review', 'Dismiss' ), $this->links_on( 'themes' ) );

		$this->log_in_as( 'administrator' );
		wp_get_current_user()->add_cap( 'edit_posts', false );
		$this->assertSame( array( 'Customise', 'Dismiss' ), $this->links_on( 'themes' ) );
	}

	/**
	 * Dismissing takes both the capability and the nonce, and then holds for every administrator.
	 */
	public function test_dismissing(): void {
		$this->log_in_as( 'editor' );
		$this->assertStringContainsString( 'not allowed', $this->dismiss( wp_create_nonce( DISMISS_ACTION ) ) );
		$this->log_in_as( 'administrator' );
		$this->assertStringContainsString( 'expired', $this->dismiss( 'wrong' ) );
		$this->assertCount( 4, $this->links_on( 'themes' ) );

		$this->assertSame( 'Redirected to ' . admin_url(), $this->dismiss( wp_create_nonce( DISMISS_ACTION ) ) );
		$this->log_in_as( 'administrator' );
		$this->assertSame( array(), $this->links_on( 'themes' ) );
	}

	/**
	 * The text of the notice's links.
	 *
	 * @param string $screen An admin screen's id.
	 * @return string[]
	 */
	private function links_on( string $screen ): array {
		set_current_screen( $screen );
		ob_start();
		\Flyleaf\Site\print_welcome();

		return $this->select( '<div>' . ob_get_clean() . '</div>', '//*[@id="flyleaf-welcome"]//a' );
	}

	/**
	 * Follows the Dismiss link.
	 *
	 * @param string $nonce The link's nonce.
	 * @return string The refusal, or where the user is sent.
	 */
	private function dismiss( string $nonce ): string {
		$_REQUEST['_wpnonce'] = $nonce;
		try {
			do_action( 'admin_post_' . DISMISS_ACTION ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.
		} catch ( RuntimeException $ending ) {
			return $ending->getMessage();
		}

		return '';
	}
}
