<?php
/**
 * A must-use plugin for tests that lists a tab's script errors in its session storage. WebKit's driver has no log.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

add_action(
	'wp_head',
	static function (): void {
		?>
		<script>
			{
				const note = ( error ) => ( sessionStorage.scriptErrors += `${ location.href }: ${ error }\n` );

				sessionStorage.scriptErrors ??= '';
				addEventListener( 'error', ( event ) => note( event.message ?? event.target.outerHTML ), true );
				addEventListener( 'unhandledrejection', ( event ) => note( event.reason ) );
				console.error = ( ...parts ) => note( parts.join( ' ' ) );
			}
		</script>
		<?php
	},
	-1
);
