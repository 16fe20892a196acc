import { Button } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

export function ViewSite() {
	// The REST index, which unlike the site's settings everyone may read.
	const home = useSelect(
		( select ) =>
			select( coreStore ).getEntityRecord< { home: string } >(
				'root',
				'__unstableBase'
			)?.home,
		[]
	);

	return (
		<Button __next40pxDefaultSize variant="secondary" href={ home }>
			{ __( 'View site', 'flyleaf' ) }
		</Button>
	);
}
